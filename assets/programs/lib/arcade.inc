; What action games share: ticks, pausing, random numbers, a score and
; coloured tiles. It needs keyqueue.inc and screen.inc. The clock's RST must
; lead to TICK, and the game supplies:
;   NEW     where a game begins; it must set SP, as it is jumped to
;   TILES   four bytes for each tile: ink, paper and two characters
; Routines may change any register unless they say otherwise.

; Starts the boards and the first game.
START:  DI
        LXI     SP,STACK
        MVI     A,VION+CLKOK
        OUT     VI
        CALL    KEYON
        LXI     H,0
        SHLD    SEED
        SHLD    BEST
        SHLD    BEST+1
        CALL    SAY
        DB      ESC,'(B',0      ; RESET may have come halfway round a frame
        EI
        JMP     NEW

; The clock's handler only counts. Drawing can take several ticks, and the
; count lets the game catch up afterwards.
TICK:   PUSH    PSW
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LDA     TICKS
        INR     A
        STA     TICKS
        POP     PSW
        EI
        RET

; Sleeps until something happens. Gives a key in A, or for a tick 0 and the
; zero flag. P (pause) and R (restart) are dealt with here.
EVENT:  DI                      ; nothing must slip in between look and halt
        CALL    TAKE
        JNZ     EVEN2
        LXI     H,TICKS
        ORA     M
        JNZ     EVEN1
        EI                      ; takes effect only once the HLT has begun
        HLT
        JMP     EVENT
EVEN1:  DCR     M
        EI
        XRA     A
        RET
EVEN2:  EI
        CPI     'P'
        JNZ     EVEN3
        CALL    NOTE
        DB      28,' Paused: any key goes on ',0
        CALL    AWAIT
        CPI     'P'
        JZ      EVENT
        CPI     ' '             ; any key but these two also does its own job
        JZ      EVENT
EVEN3:  CPI     'R'
        JZ      NEW
        ORA     A
        RET

; Stops the clock, and sleeps until there is a key to give in A.
DOZE:   DI
        MVI     A,VION+CLKOK
        OUT     VI
        CALL    TAKE
        JNZ     DOZE1
        EI
        HLT
        JMP     DOZE
DOZE1:  EI
        RET

; Waits for a key and gives it in A, with the note wiped and the clock going.
; Nobody can time a key to within a tick, so counting until the next tick
; gives a number that is truly random.
AWAIT:  CALL    DOZE
        PUSH    PSW
        CALL    NOTE
        DB      1,0
        XRA     A
        STA     TICKS
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LHLD    SEED
AWAI1:  INX     H
        LDA     TICKS
        ORA     A
        JZ      AWAI1
        SHLD    SEED
        POP     PSW
        RET

; Ends the game. Steering keys are ignored, since some may still be coming.
OVER:   CALL    NOTE
        DB      24,' GAME OVER: R or Enter plays again ',0
AGAIN:  CALL    DOZE
        CPI     'R'
        JZ      NEW
        CPI     CR
        JNZ     AGAIN
        JMP     NEW

; Gives a random number from 0 to C-1 in A. Keeps BC.
RANDOM: LHLD    SEED
        MOV     D,H
        MOV     E,L
        MOV     H,L
        MVI     L,0
        DAD     D               ; 257 times the seed
        DAD     H
        DAD     H
        DAD     D               ; 1029 times
        LXI     D,13849
        DAD     D
        SHLD    SEED
        MOV     E,H             ; the high byte is much the more random
        XRA     A
        MOV     D,A
        MOV     H,A
        MOV     L,A
        MOV     A,C
RAND1:  DAD     D               ; times C, over 256
        DCR     A
        JNZ     RAND1
        MOV     A,H
        RET

; Clears the screen and the score.
FRESH:  LXI     H,0
        SHLD    SCORE
        SHLD    SCORE+1
        JMP     CLS

; Adds DE, four BCD digits, to the score, and keeps BEST up. Keeps BC and DE.
AWARD:  LXI     H,SCORE
        MOV     A,M
        ADD     E
        DAA
        MOV     M,A
        INX     H
        MOV     A,M
        ADC     D
        DAA
        MOV     M,A
        INX     H
        MOV     A,M
        ACI     0
        DAA
        MOV     M,A
        JNC     AWAR1
        LXI     H,9999H         ; stick at 999999
        SHLD    SCORE
        SHLD    SCORE+1
AWAR1:  LXI     H,SCORE
        LDA     BEST            ; BCD compares just as binary does
        SUB     M
        INX     H
        LDA     BEST+1
        SBB     M
        INX     H
        LDA     BEST+2
        SBB     M
        RNC
        MOV     A,M
        STA     BEST+2
        LHLD    SCORE
        SHLD    BEST
        RET

; Prints the six BCD digits at HL, which are kept low byte first.
PUTSIX: INX     H
        INX     H
        MOV     A,M
        CALL    PUTHX
        DCX     H
        MOV     A,M
        CALL    PUTHX
        DCX     H
        MOV     A,M
        JMP     PUTHX

; Prints a message on row 23. Its column and text follow the CALL.
NOTE:   CALL    AT
        DB      23,1,0,ESC,'[K',ESC,'[30;103m',0
        POP     H
        MVI     D,23
        MOV     E,M
        INX     H
        CALL    GOTO
        CALL    PUTS
        CALL    SAY
        DB      ESC,'[m',0
        PCHL

; Prints text. Its row, column, colour and characters follow the CALL.
AT:     POP     H
        MOV     D,M
        INX     H
        MOV     E,M
        INX     H
        CALL    GOTO
        MOV     A,M
        INX     H
        PUSH    H
        MOV     L,A
        MVI     H,0
        CALL    SAY
        DB      ESC,'[0;',0
        CALL    PUTDE
        MVI     A,'m'
        CALL    PUTCH
        MVI     A,0FFH          ; TILE no longer knows the colour or place
        STA     LASTT
        STA     CURSOR
        POP     H
        CALL    PUTS
        PCHL

; Draws tile A at row D, column E. The line is slow, so the place and colours
; are sent only if they are not right already. Keeps BC, DE and HL.
TILE:   PUSH    H
        PUSH    B
        MOV     C,A
        LHLD    CURSOR
        MOV     A,L
        CMP     E
        JNZ     TILE1
        MOV     A,H
        CMP     D
TILE1:  CNZ     GOTO
        MOV     H,D
        MOV     L,E
        INX     H
        INX     H
        SHLD    CURSOR
        LXI     H,LASTT
        MOV     A,C
        CMP     M               ; nothing below changes Z before the JZ
        MOV     M,C
        MVI     B,0
        LXI     H,TILES
        DAD     B
        DAD     B
        DAD     B
        DAD     B
        MOV     B,M
        INX     H
        MOV     C,M
        INX     H
        JZ      TILE2
        PUSH    H
        CALL    SAY
        DB      ESC,'[',0
        MVI     H,0
        MOV     L,B
        CALL    PUTDE
        MVI     A,';'
        CALL    PUTCH
        MOV     L,C
        CALL    PUTDE
        MVI     A,'m'
        CALL    PUTCH
        POP     H
TILE2:  MOV     A,M
        CALL    PUTCH
        INX     H
        MOV     A,M
        POP     B
        POP     H
        JMP     PUTCH

TICKS:  DS      1               ; ticks that the game has yet to see
SEED:   DS      2
SCORE:  DS      3
BEST:   DS      3
LASTT:  DS      1               ; the tile whose colours are in force
CURSOR: DS      2               ; the column and row that TILE left off at
        DS      64
STACK:
