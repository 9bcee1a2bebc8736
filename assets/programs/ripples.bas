10 REM Ripples: A surface plotted on the Dazzler, in BASIC.
20 REM To play: Watch it draw, nearest row first. Then type LIST, change the
30 REM function in line 100, and RUN it again.
40 REM
100 DEF FNZ(R)=34*COS(R/4.4)/(1+R*R/190)
110 DIM T(127) 'THE HIGHEST DOT SO FAR IN EACH COLUMN
120 FOR X=0 TO 127:T(X)=128:NEXT
130 SCREEN 2:COLOR 14
200 FOR Y=54 TO -54 STEP -6
210 FOR X=0 TO 63
220 Z=INT(72+Y*.62-FNZ(SQR(X*X+Y*Y)))
230 IF Z<T(X) THEN T(X)=Z:PLOT 64+X,Z:PLOT 63-X,Z
240 NEXT X,Y
