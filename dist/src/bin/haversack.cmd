@echo off
rem Runs Haversack from an unpacked release, on the first Java 25 or newer that it finds.
setlocal
set "jdk="

if defined JAVA_HOME call :consider "%JAVA_HOME%"
for /f "delims=" %%j in ('where $PATH:java.exe 2^>nul') do call :consider "%%~dpj.."
for %%v in ("Eclipse Adoptium" "Java" "Microsoft" "Amazon Corretto" "Zulu" "BellSoft") do (
    for /d %%j in ("%ProgramFiles%\%%~v\*") do call :consider "%%~j"
)
for /d %%j in ("%USERPROFILE%\.jdks\*") do call :consider "%%~j"

if not defined jdk (
    echo Haversack needs JDK 25 or newer, and none was found. 1>&2
    echo Install one, such as Temurin from https://adoptium.net, or set JAVA_HOME to the one you have. 1>&2
    exit /b 1
)

rem Java refuses to start with two collectors, so ours gives way to one that the user names.
set "collector=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*_OPTIONS=.*+Use[A-Z1]*GC" /c:"^HAVERSACK_OPTS=.*+Use[A-Z1]*GC" >nul && set "collector="

"%jdk%\bin\java.exe" "@%~dp0..\libexec\jvm.options" %collector% %HAVERSACK_OPTS% -cp "%~dp0..\lib\haversack.jar" dev.haversack.cli.Main %*
exit /b %ERRORLEVEL%

:consider
if defined jdk exit /b
if not exist "%~1\bin\java.exe" exit /b
if not exist "%~1\release" exit /b
set "version=0"
for /f "usebackq tokens=1,2 delims==" %%a in ("%~1\release") do if "%%a"=="JAVA_VERSION" set "version=%%~b"
for /f "delims=.-+" %%a in ("%version%") do if %%a GEQ 25 set "jdk=%~1"
exit /b
