; Whole numbers: making them, and turning them to and from 16 bits.

; These make a number from A, from DE with its sign, or from DE without.
FBYTE:  MOV     E,A
        MVI     D,0
FLOAT:  MOV     C,D
        MOV     A,D
        ORA     A
        CM      NEGDE
        JMP     FLOA1
UFLOAT: MVI     C,0
FLOA1:  XCHG
        MVI     B,128+17
        MOV     A,H
        ORA     A
        JNZ     FLOA2
        ORA     L
        JZ      ZERO
        MOV     L,H
        MOV     H,A
        MVI     B,128+9
FLOA2:  DCR     B               ; shift up until the first 1 falls out
        DAD     H
        JNC     FLOA2
        MOV     A,C
        RAL                     ; the sign takes the place of the bit that fell out
        MOV     A,H
        RAR
        MOV     C,A
        MOV     A,L
        RAR
        MOV     D,A
        MVI     E,0
        RET

; These give the number in DE, rounded down. WHOLE takes -32768 to 65535, and
; leaves the sign in C; SHORT only up to 32767; TOBYTE 0 to 255.
SHORT:  CALL    WHOLE
        MOV     A,C
        XRA     D
        RP
        JMP     BADVAL
TOBYTE: CALL    WHOLE
        MOV     A,D
        ORA     A
        RZ
        JMP     BADVAL
WHOLE:  MOV     A,B
        ORA     A
        JZ      ZERO
        MOV     A,C
        ORA     A
        JP      WHOL1
        CALL    FLOOR
        CALL    WHOL1
        CALL    NEGDE
        MOV     A,D
        ORA     A
        RM
        JMP     BADVAL
WHOL1:  MOV     A,C
        ORI     80H
        MOV     L,A
        MOV     A,B             ; below 1, it is 0
        SUI     129
        JC      ZERO
        CPI     8
        JNC     WHOL3
        MVI     H,0
WHOL2:  DAD     H               ; below 256, the bits that come out of L are all of it
        DCR     A
        JP      WHOL2
        MOV     E,H
        MVI     D,0
        RET
WHOL3:  SUI     8               ; and otherwise those that come out of HL
        CPI     8
        JNC     BADVAL
        MOV     B,A
        MOV     H,L
        MOV     L,D
        XRA     A
WHOL4:  DAD     H
        RAL
        DCR     B
        JP      WHOL4
        MOV     D,A
        MOV     E,H
        RET

; Rounds to the nearest whole number, or down.
NEARST: LXI     H,HALF
        CALL    ADDM
FLOOR:  MOV     A,C
        ORA     A
        JP      CHOP
        CALL    CHOP            ; a negative number with a fraction goes down by 1
        RZ
        LXI     H,ONEHI+80H
        SHLD    ARG+2
        LXI     H,0
        SHLD    ARG
        JMP     FADD

FIX:    CALL    NESTED
        JC      MIXED
        CALL    CHOP
        JMP     GIVE

; Drops the fraction, and sets Z if there was none.
CHOP:   MVI     A,INTPOW        ; A is how many bits are fraction
        SUB     B
        JC      CHOP4
        CPI     24
        JNC     CHOP3
        PUSH    PSW
        ANI     7
        ADI     MASKS AND 0FFH
        MOV     L,A
        MVI     A,MASKS SHR 8
        ACI     0
        MOV     H,A
        MOV     L,M
        POP     PSW
        CPI     8
        JC      CHOP2
        CPI     16
        JC      CHOP1
        MOV     A,C
        ANA     L
        MOV     H,A
        XRA     C
        MOV     C,A
        MOV     A,H
        ORA     D
        ORA     E
        LXI     D,0
        RET
CHOP1:  MOV     A,D
        ANA     L
        MOV     H,A
        XRA     D
        MOV     D,A
        MOV     A,H
        ORA     E
        MVI     E,0
        RET
CHOP2:  MOV     A,E
        ANA     L
        MOV     H,A
        XRA     E
        MOV     E,A
        MOV     A,H
        ORA     A
        RET
CHOP3:  MOV     A,B             ; it is all fraction
        ORA     A
        JMP     ZERO
CHOP4:  XRA     A
        RET
MASKS:  DB      0,1,3,7,0FH,1FH,3FH,7FH

; Gives both sides of an operator as 16 bits: the left in DE, the right in HL.
BOTH:   LHLD    ARG+2
        PUSH    H
        LHLD    ARG
        PUSH    H
        CALL    SHORT
        XCHG
        POP     D
        POP     B
        PUSH    H
        CALL    SHORT
        POP     H
        RET

BITAND: CALL    BOTH
        MOV     A,D
        ANA     H
        MOV     D,A
        MOV     A,E
        ANA     L
        MOV     E,A
        JMP     FLOAT
BITOR:  CALL    BOTH
        MOV     A,D
        ORA     H
        MOV     D,A
        MOV     A,E
        ORA     L
        MOV     E,A
        JMP     FLOAT
BITXOR: CALL    BOTH
        MOV     A,D
        XRA     H
        MOV     D,A
        MOV     A,E
        XRA     L
        MOV     E,A
        JMP     FLOAT

; A\B and A MOD B. Sixteen bits are few enough for floating point to be exact.
QUOTNT: CALL    BOTH
QUOT1:  PUSH    H
        CALL    FLOAT
        CALL    TOARG
        POP     D
        CALL    FLOAT
        CALL    FDIV
        JMP     CHOP
MODULO: CALL    BOTH
        PUSH    D
        PUSH    H
        CALL    QUOT1
        CALL    TOARG
        POP     D
        CALL    FLOAT
        CALL    FMUL
        CALL    NEGATE
        CALL    TOARG
        POP     D
        CALL    FLOAT
        JMP     FADD
