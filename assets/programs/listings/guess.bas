10 REM Guess the number that the computer is thinking of.
20 REM Whatever is typed stirs RND, so ask for something first.
30 INPUT "What is your lucky number";L
40 N=RND(100): T=0
50 PRINT "I am thinking of a number from 1 to 100."
60 INPUT "Your guess";G: T=T+1
70 IF G<N THEN PRINT "Too low.": GOTO 60
80 IF G>N THEN PRINT "Too high.": GOTO 60
90 IF T=1 THEN PRINT "Right, first time!"
100 IF T>1 THEN PRINT "Right, in ";T;" guesses."
110 IF T>7 THEN PRINT "Halve what is left each time, and 7 will do."
120 INPUT "Again (1 for yes, 0 for no)";A
130 IF A THEN 40
