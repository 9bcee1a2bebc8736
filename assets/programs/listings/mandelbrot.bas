10 REM Draws the Mandelbrot set, using whole numbers as 64ths.
20 @(1)=32: @(2)=32: @(3)=46: @(4)=44: @(5)=58: @(6)=45
30 @(7)=61: @(8)=43: @(9)=42: @(10)=37: @(11)=37: @(12)=37: @(13)=35
40 FOR B=-70 TO 70 STEP 7
50   FOR A=-132 TO 45 STEP 3
60     X=A: Y=B
70     REM Square X+iY and add A+iB, until it escapes or 12 turns pass.
80     FOR N=1 TO 12
90       IF ABS(X)>127 OR ABS(Y)>127 THEN 120
100       T=(X*X-Y*Y)/64+A: Y=X*Y/32+B: X=T
110     NEXT N
120     PRINT CHR$(@(N));
130   NEXT A
140   PRINT
150 NEXT B
