Maximize
 value: 3 a + 5 b - c + 4 d + 10
Subject To
 room: 2 a + 3 b + c + 2 d + 1 <= 5
 need: c + d >= 1
Bounds
 b = 0
 c = 1
Binaries
 a b d
End
