; Adding and comparing, and putting an answer back into shape.

; Adds the number at HL.
ADDM:   CALL    MEMARG
        JMP     FADD

FSUB:   MOV     A,C
        XRI     80H
        MOV     C,A

; The larger power goes to ARG, and the other fraction is shifted to match it.
FADD:   MOV     A,B
        ORA     A
        JZ      GETARG
        LHLD    ARG+2
        MOV     A,H
        ORA     A
        RZ
        SUB     B               ; A is the difference of the powers
        JNC     FADD1
        CMA
        INR     A
        PUSH    H
        MOV     H,B
        MOV     L,C
        SHLD    ARG+2
        LHLD    ARG
        XCHG
        SHLD    ARG
        POP     B
FADD1:  CPI     26              ; too small to make any difference?
        JNC     GETARG
        MOV     L,A
        LDA     ARG+2           ; are the signs the same?
        XRA     C
        PUSH    PSW
        CALL    SHIFT
        POP     PSW
        LHLD    ARG
        LDA     ARG+2
        JM      FADD2
        ORI     80H             ; they are, so add
        DAD     D
        XCHG
        ADC     C
        MOV     C,A
        LHLD    ARG+2
        JNC     ROUND

; The fraction has outgrown its place, and its first bit is in carry.
HALVE:  MOV     A,C
        RAR
        MOV     C,A
        MOV     A,D
        RAR
        MOV     D,A
        MOV     A,E
        RAR
        MOV     E,A
        RAR
        MOV     B,A
        INR     H
        JNZ     ROUND
        JMP     OVERFL

FADD2:  ORI     80H
        PUSH    PSW             ; the signs differ, so subtract
        XRA     A
        SUB     B
        MOV     B,A
        MOV     A,L
        SBB     E
        MOV     E,A
        MOV     A,H
        SBB     D
        MOV     D,A
        POP     H
        MOV     A,H
        SBB     C
        MOV     C,A
        LHLD    ARG+2
        JNC     NORMAL
        MOV     A,L
        CMA
        MOV     L,A             ; it was the wrong way round
        XRA     A
        SUB     E
        MOV     E,A
        MOV     A,B
        SBB     D
        MOV     D,A
        MOV     A,B
        SBB     C
        MOV     C,A

; Shifts the fraction up until its first bit is 1.
NORMAL: MOV     A,C
        ORA     A
        JM      ROUND
        JNZ     NORM1
        ORA     D               ; a whole byte at a time
        ORA     E
        ORA     B
        JZ      ZERO
        MOV     C,D
        MOV     D,E
        MOV     E,B
        MVI     B,0
        MOV     A,H
        SUI     8
        MOV     H,A
        JC      ZERO
        JNZ     NORMAL
        JMP     ZERO
NORM1:  DCR     H               ; and then a bit at a time
        JZ      ZERO
        MOV     A,B
        ADD     A
        MOV     B,A
        MOV     A,E
        RAL
        MOV     E,A
        MOV     A,D
        RAL
        MOV     D,A
        MOV     A,C
        ADC     A
        MOV     C,A
        JP      NORM1

; Rounds off B, and puts the power and the sign in their places.
ROUND:  MOV     A,B
        MOV     B,H
        ORA     A
        JP      PACK
        INR     E               ; half or more, so round up
        JNZ     PACK
        INR     D
        JNZ     PACK
        INR     C
        JNZ     PACK
        INR     B
        JZ      OVERFL
PACK:   MOV     A,C
        XRA     L
        ANI     7FH
        XRA     L
        MOV     C,A
        RET

; Puts back the fraction's first bit, and shifts it down L places, into CDEB.
; Keeps H.
SHIFT:  MOV     A,C
        ORI     80H
        MOV     C,A
        MVI     B,0
        MOV     A,L
SHIF1:  SUI     8               ; whole bytes first
        JC      SHIF2
        MOV     B,E
        MOV     E,D
        MOV     D,C
        MVI     C,0
        JMP     SHIF1
SHIF2:  ANI     7
        RZ
        MOV     L,A
SHIF3:  XRA     A               ; and then bits
        ORA     C
        RAR
        MOV     C,A
        MOV     A,D
        RAR
        MOV     D,A
        MOV     A,E
        RAR
        MOV     E,A
        MOV     A,B
        RAR
        MOV     B,A
        DCR     L
        JNZ     SHIF3
        RET

; Gives in A whether ARG is LESS than BCDE, EQUAL to it or MORE. Keeps BC and DE.
FCMP:   LHLD    ARG+2
        MOV     A,H
        ORA     A
        JZ      FCMP3
        MOV     A,B
        ORA     A
        JZ      FCMP2
        MOV     A,L             ; different signs?
        XRA     C
        JM      FCMP2
        MOV     A,H             ; then byte by byte, from the power down
        CMP     B
        JNZ     FCMP1
        MOV     A,L
        CMP     C
        JNZ     FCMP1
        LHLD    ARG
        MOV     A,H
        CMP     D
        JNZ     FCMP1
        MOV     A,L
        CMP     E
        MVI     A,EQUAL
        RZ
FCMP1:  RAR                     ; among negative numbers the larger is less
        XRA     C
        MOV     L,A
FCMP2:  MOV     A,L             ; the sign of L decides
        RAL
        MVI     A,LESS
        RC
        MVI     A,MORE
        RET
FCMP3:  ORA     B               ; ARG is 0
        MVI     A,EQUAL
        RZ
        MOV     A,C
        CMA
        MOV     L,A
        JMP     FCMP2
