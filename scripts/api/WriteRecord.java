import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a module's exported API as Java declarations without bodies. Arguments: the folder of its classes, which must
 * also be on the class path, and the file to write.
 */
public class WriteRecord {
    private static final int RECORDED_MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Path classes = Path.of(args[0]);
        Path file = Path.of(args[1]);
        String earlier = Files.exists(file) ? Files.readString(file) : "";
        StringBuilder record = new StringBuilder("// The exported API. Written by scripts/record-api.\n");
        for (String name : exportedClassNames(classes)) {
            Class<?> type = Class.forName(name, false, WriteRecord.class.getClassLoader());
            if (isVisible(type.getModifiers())) {
                String inPackage = type.getPackageName();
                String declaration =
                        declaration(type, earlier).replaceAll("\\b(java\\.lang|" + inPackage + ")\\.(?=[A-Z])", "");
                record.append("\npackage " + inPackage + ";\n" + declaration);
            }
        }
        Files.writeString(file, record);
    }

    private static List<String> exportedClassNames(Path classes) throws IOException {
        Predicate<String> isExported = exports(classes.resolve("module-info.class"));
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.matches("[\\w.]+\\.class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .filter(name -> isExported.test(name.substring(0, name.lastIndexOf('.'))))
                    .sorted()
                    .toList();
        }
    }

    private static Predicate<String> exports(Path moduleInfo) throws IOException {
        if (!Files.exists(moduleInfo)) {
            return _ -> true;
        }
        ModuleDescriptor module = ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(moduleInfo)));
        return name -> module.exports().stream()
                .anyMatch(export -> !export.isQualified() && export.source().equals(name));
    }

    private static String declaration(Class<?> type, String earlier) {
        StringBuilder body = new StringBuilder();
        if (type.isEnum()) {
            body.append(constants(type, earlier));
        } else if (!type.isInterface() && !type.isRecord() && visible(type.getDeclaredConstructors()).isEmpty()) {
            body.append("private " + type.getSimpleName() + "();\n");
        }
        visible(type.getDeclaredFields()).forEach(field -> body.append(field(field)));
        visible(type.getDeclaredConstructors()).forEach(constructor -> body.append(executable(constructor)));
        visible(type.getDeclaredMethods()).forEach(method -> body.append(executable(method)));
        Arrays.stream(type.getDeclaredClasses())
                .filter(nested -> isVisible(nested.getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(nested -> body.append(declaration(nested, earlier)));
        return header(type) + " {\n" + body.toString().indent(4) + "}\n";
    }

    /** The constant that ended the earlier record's list stays last, so that a new one changes no line. */
    private static String constants(Class<?> type, String earlier) {
        Matcher closing = Pattern.compile("enum " + type.getSimpleName() + "\\b[^;]*?(\\w+);").matcher(earlier);
        String last = closing.find() ? closing.group(1) : "";
        return Arrays.stream(type.getFields())
                .filter(Field::isEnumConstant)
                .map(Field::getName)
                .sorted(Comparator.comparing(last::equals))
                .collect(joining(",\n", "", ";\n"));
    }

    private static String header(Class<?> type) {
        String name = type.getSimpleName() + typeParameters(type);
        String interfaces = list(type.isInterface() ? " extends " : " implements ", type.getGenericInterfaces());
        if (type.isInterface() || type.isEnum()) {
            return "public " + (type.isEnum() ? "enum " : "interface ") + name + interfaces;
        }
        if (type.isRecord()) {
            Stream<String> components =
                    Arrays.stream(type.getRecordComponents()).map(c -> name(c.getGenericType()) + " " + c.getName());
            return "public record " + name + components.collect(joining(", ", "(", ")")) + interfaces;
        }
        String parent = type.getSuperclass() == Object.class ? "" : " extends " + name(type.getGenericSuperclass());
        return modifiers(type.getModifiers()) + "class " + name + parent + interfaces;
    }

    /** Values are placeholders: the compiler needs one for a final field, and the comparison ignores it. */
    private static String field(Field field) {
        String value = field.getType() == boolean.class ? "false" : field.getType().isPrimitive() ? "0" : "null";
        return modifiers(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName() + " = " + value
                + ";\n";
    }

    private static String executable(Executable executable) {
        StringBuilder text = new StringBuilder(modifiers(executable.getModifiers()));
        text.append(executable instanceof Method method && method.isDefault() ? "default " : "");
        text.append(executable.getTypeParameters().length == 0 ? "" : typeParameters(executable) + " ");
        text.append(
                executable instanceof Method method
                        ? name(method.getGenericReturnType()) + " " + method.getName()
                        : executable.getDeclaringClass().getSimpleName());
        Stream<String> parameters = Arrays.stream(executable.getParameters())
                .map(p -> name(p.getParameterizedType()).replaceFirst("\\[]$", p.isVarArgs() ? "..." : "[]") + " "
                        + p.getName());
        text.append(parameters.collect(joining(", ", "(", ")")));
        return text + list(" throws ", executable.getGenericExceptionTypes()) + ";\n";
    }

    private static <M extends Member> List<M> visible(M[] members) {
        return Arrays.stream(members)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic() && !isImplicit(member))
                .sorted(Comparator.<M, String>comparing(Member::getName).thenComparing(Object::toString))
                .toList();
    }

    /** Whether the compiler supplies the member, given the header of its enum or record. */
    private static boolean isImplicit(Member member) {
        Class<?> owner = member.getDeclaringClass();
        return switch (member) {
            case Field field -> field.isEnumConstant();
            case Method method -> owner.isEnum() && method.getName().matches("values|valueOf");
            case Constructor<?> _ -> owner.isRecord();
            default -> false;
        };
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & RECORDED_MODIFIERS) + " ";
    }

    private static String typeParameters(GenericDeclaration declaration) {
        TypeVariable<?>[] variables = declaration.getTypeParameters();
        Stream<String> bounded = Arrays.stream(variables)
                .map(variable -> Arrays.stream(variable.getBounds())
                        .map(WriteRecord::name)
                        .collect(joining(" & ", variable.getName() + " extends ", "")));
        return variables.length == 0 ? "" : bounded.collect(joining(", ", "<", ">"));
    }

    private static String list(String prefix, Type[] types) {
        return types.length == 0 ? "" : Arrays.stream(types).map(WriteRecord::name).collect(joining(", ", prefix, ""));
    }

    private static String name(Type type) {
        return type.getTypeName().replace('$', '.');
    }
}
