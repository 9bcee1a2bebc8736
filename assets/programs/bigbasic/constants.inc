; Made by src/build/bigbasic-constants.ts.
HALF:   DB      000H,000H,000H,080H   ; 0.5
UNITY:  DB      000H,000H,000H,081H   ; 1
SIXTY:  DB      000H,000H,070H,086H   ; 60

; The powers of ten.
MOSTEN  EQU     38
TENS:   DB      000H,000H,020H,084H   ; 10
        DB      000H,000H,048H,087H   ; 100
        DB      000H,000H,07AH,08AH   ; 1000
        DB      000H,040H,01CH,08EH   ; 10000
        DB      000H,050H,043H,091H   ; 100000
        DB      000H,024H,074H,094H   ; 1000000
        DB      080H,096H,018H,098H   ; 10000000
        DB      020H,0BCH,03EH,09BH   ; 100000000
        DB      028H,06BH,06EH,09EH   ; 1000000000
        DB      0F9H,002H,015H,0A2H   ; 10000000000
        DB      0B7H,043H,03AH,0A5H   ; 100000000000
        DB      0A5H,0D4H,068H,0A8H   ; 1000000000000
        DB      0E7H,084H,011H,0ACH   ; 10000000000000
        DB      021H,0E6H,035H,0AFH   ; 100000000000000
        DB      0A9H,05FH,063H,0B2H   ; 1000000000000000
        DB      0CAH,01BH,00EH,0B6H   ; 10000000000000000
        DB      0BCH,0A2H,031H,0B9H   ; 100000000000000000
        DB      06BH,00BH,05EH,0BCH   ; 1000000000000000000
        DB      023H,0C7H,00AH,0C0H   ; 10000000000000000000
        DB      0ECH,078H,02DH,0C3H   ; 100000000000000000000
        DB      027H,0D7H,058H,0C6H   ; 1E+21
        DB      078H,086H,007H,0CAH   ; 1E+22
        DB      016H,068H,029H,0CDH   ; 1E+23
        DB      01CH,0C2H,053H,0D0H   ; 1E+24
        DB      051H,059H,004H,0D4H   ; 1E+25
        DB      0A6H,06FH,025H,0D7H   ; 1E+26
        DB      08FH,0CBH,04EH,0DAH   ; 1E+27
        DB      039H,03FH,001H,0DEH   ; 9.999999E+27
        DB      008H,08FH,021H,0E1H   ; 1E+29
        DB      0CAH,0F2H,049H,0E4H   ; 1E+30
        DB      07CH,06FH,07CH,0E7H   ; 1E+31
        DB      0AEH,0C5H,01DH,0EBH   ; 1E+32
        DB      019H,037H,045H,0EEH   ; 1E+33
        DB      0DFH,084H,076H,0F1H   ; 1E+34
        DB      00CH,013H,01AH,0F5H   ; 1E+35
        DB      0CEH,097H,040H,0F8H   ; 1E+36
        DB      0C2H,0BDH,070H,0FBH   ; 1E+37
        DB      099H,076H,016H,0FFH   ; 1E+38

; The places of a whole number. Each is negative, so that adding it carries.
UNITS:  DB      080H,069H,067H        ; -10000000
        DB      0C0H,0BDH,0F0H        ; -1000000
        DB      060H,079H,0FEH        ; -100000
        DB      0F0H,0D8H,0FFH        ; -10000
        DB      018H,0FCH,0FFH        ; -1000
        DB      09CH,0FFH,0FFH        ; -100
        DB      0F6H,0FFH,0FFH        ; -10
        DB      0FFH,0FFH,0FFH        ; -1

; SQR(X), from 1/4 to 1, to begin with.
ROOTS:  DB      3
        DB      015H,056H,08EH,07FH   ; -0.2780005
        DB      06CH,08DH,000H,081H   ; 1.004316
        DB      095H,0FDH,00AH,07FH   ; 0.2714659

; LOG(2), 1 over it, and minus it in three parts.
LN2:    DB      018H,072H,031H,080H   ; 0.6931472
PERLN2: DB      03BH,0AAH,038H,081H   ; 1.442695
LNPART: DB      000H,070H,0B1H,080H   ; -0.6931152
        DB      000H,000H,086H,072H   ; -0.00003194809
        DB      009H,0E3H,002H,064H   ; 1.904654E-9

; LOG((1+X)/(1-X))/X, by powers of X*X.
LOGS:   DB      4
        DB      09FH,080H,017H,07FH   ; 0.2959032
        DB      0CBH,0BDH,04CH,07FH   ; 0.3998855
        DB      0AEH,0AAH,02AH,080H   ; 0.6666669
        DB      000H,000H,000H,082H   ; 2

; EXP(X), within half of LOG(2) from 0.
EXPS:   DB      7
        DB      088H,0A4H,036H,077H   ; 0.001393453
        DB      0BEH,021H,009H,07AH   ; 0.008369861
        DB      072H,0AAH,02AH,07CH   ; 0.04166646
        DB      03AH,0AAH,02AH,07EH   ; 0.166665
        DB      000H,000H,000H,080H   ; 0.5
        DB      000H,000H,000H,081H   ; 1
        DB      000H,000H,000H,081H   ; 1

; A quarter turn, 1 over it, and minus it in three parts.
CORNER: DB      0DBH,00FH,049H,081H   ; 1.570796
PERQTR: DB      083H,0F9H,022H,080H   ; 0.6366197
QRPART: DB      000H,010H,0C9H,081H   ; -1.570801
        DB      000H,070H,015H,06FH   ; 0.000004453585
        DB      0A0H,04BH,06FH,062H   ; 8.705516E-10

; SIN(X)/X and COS(X), by powers of X*X, up to an eighth of a turn.
SINES:  DB      4
        DB      0D8H,064H,0CDH,074H   ; -0.0001958789
        DB      014H,086H,008H,07AH   ; 0.008332748
        DB      0A9H,0AAH,0AAH,07EH   ; -0.1666666
        DB      000H,000H,000H,081H   ; 1
COSINS: DB      5
        DB      096H,037H,04DH,071H   ; 0.00002446379
        DB      004H,007H,0B6H,077H   ; -0.001388759
        DB      0A6H,0AAH,02AH,07CH   ; 0.04166665
        DB      000H,000H,080H,080H   ; -0.5
        DB      000H,000H,000H,081H   ; 1

; ATN(X)/X, by powers of X*X, up to 1.
ARCTAN: DB      10
        DB      02BH,06FH,09CH,078H   ; -0.002386997
        DB      0B3H,04FH,05DH,07AH   ; 0.01350777
        DB      009H,0EEH,092H,07CH   ; -0.03587154
        DB      0E3H,000H,000H,07DH   ; 0.06250169
        DB      0FCH,04AH,0B1H,07DH   ; -0.0865688
        DB      0B4H,0F8H,061H,07DH   ; 0.1103376
        DB      069H,036H,092H,07EH   ; -0.1427857
        DB      01EH,0CCH,04CH,07EH   ; 0.1999974
        DB      0AAH,0AAH,0AAH,07FH   ; -0.3333333
        DB      000H,000H,000H,081H   ; 1
