NAME stock
OBJSENSE MAX
ROWS
 N  OBJ
 L  room
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    bolts     OBJ       3              room      2
    MARKER    'MARKER'                 'INTEND'
    Constant  OBJ       40
    MARKER    'MARKER'                 'INTORG'
    frames    OBJ       8              room      5
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS1      room      14
BOUNDS
 UP BND1      bolts     6
 FX BND1      Constant  1
 UP BND1      frames    3
ENDATA
