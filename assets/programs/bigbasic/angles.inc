; SIN, COS, TAN and ATN, in radians.

; Quarter turns are taken away until the angle is within an eighth of a turn of
; 0. Their count says whether it is the sine or the cosine of that, and the sign.
FCOS:   MVI     A,1
        JMP     FSIN1
FSIN:   XRA     A
FSIN1:  STA     QUARTR
FSIN2:  LXI     H,PERQTR
        CALL    HOWOFT
        LXI     H,QRPART
        CALL    REDUCE
        PUSH    B               ; the last two bits of the count are all that matter
        PUSH    D
        LXI     H,TURNS
        CALL    LOAD
        MOV     H,C
        MOV     A,B
        ORA     A
        JZ      FSIN4
        MVI     A,INTPOW
        SUB     B
        JC      FSIN4
        MOV     L,A
        CALL    SHIFT
        MOV     A,H
        ORA     A
        CM      NEGDE
        LDA     QUARTR
        ADD     E
        STA     QUARTR
FSIN4:  POP     D
        POP     B
        MOV     A,B
        CPI     129
        JNC     FSIN2           ; a huge angle takes several goes
        LDA     QUARTR          ; in an odd quarter it is the cosine
        RAR
        PUSH    PSW
        JC      FSIN5
        LXI     H,SINES
        CALL    ODD
        JMP     FSIN6
FSIN5:  LXI     H,COSINS
        CALL    EVEN
FSIN6:  POP     PSW             ; and in the second half turn it is negative
        RAR
        RNC
        JMP     NEGATE

FTAN:   PUSH    B
        PUSH    D
        CALL    FSIN
        POP     H
        SHLD    ARG
        POP     H
        SHLD    ARG+2
        PUSH    B
        PUSH    D
        CALL    GETARG
        CALL    FCOS
        CALL    POPARG
        JMP     FDIV

; Beyond 1, it is a quarter turn less the angle of 1/X.
FATN:   LXI     H,ARCTAN
        MOV     A,B
        CPI     129
        JC      ODD
        PUSH    B
        CALL    FABS
        CALL    INVERT
        LXI     H,ARCTAN
        CALL    ODD
        LXI     H,CORNER
        CALL    MEMARG
        CALL    FSUB
        POP     H
        MOV     A,L
        ORA     A
        RP
        JMP     NEGATE
