Minimize
 obj: - 2.2 a + 3.8 b - 5 d + [ + 0.8 b * a + 12 d * a - 16 c * b + 8 c * d 
 ]/2 + 1.1 

Subject To 

Bounds

Binary
 a b d c
General

End