; Floating point: moving numbers about, adding and comparing.
;
; A number is a fraction from 1/2 up to 1, times a power of two:
;
;   B    the power, plus 128. If B is 0, the number is 0.
;   CDE  the fraction's 24 bits. The first is always 1, so its place in C is
;        used for the sign.
;
; In memory the order is E, D, C, B. An operator takes its left side from ARG
; and its right from BCDE, and leaves the answer in BCDE.
;
; While it is being worked on, the fraction is in CDEB, with B catching the bits
; that fall off the end; the power is in H, and the sign is bit 7 of L.

ONEHI   EQU     8100H           ; BC for the number 1
INTPOW  EQU     128+24          ; B for a number whose last bit is worth 1
LESS    EQU     1
EQUAL   EQU     2
MORE    EQU     4

; These move a number from HL, or to HL, and leave HL after it.
LOAD:   MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     C,M
        INX     H
        MOV     B,M
        INX     H
        RET
STORE:  MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        MOV     M,C
        INX     H
        MOV     M,B
        INX     H
        RET

; These move a number to ARG, from BCDE or from HL, and back to BCDE.
TOARG:  MOV     H,B
        MOV     L,C
        SHLD    ARG+2
        XCHG
        SHLD    ARG
        XCHG
        RET
MEMARG: PUSH    D
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        SHLD    ARG+2
        XCHG
        SHLD    ARG
        POP     D
        RET
GETARG: LHLD    ARG+2
        MOV     B,H
        MOV     C,L
        LHLD    ARG
        XCHG
        RET

; Takes into ARG a number that was pushed before the call.
POPARG: POP     H
        XTHL
        SHLD    ARG
        POP     H
        XTHL
        SHLD    ARG+2
        RET

ONE:    LXI     B,ONEHI
        LXI     D,0
        RET
ZERO:   LXI     B,0
        MOV     D,B
        MOV     E,B
        RET
NEGATE: MOV     A,C
        XRI     80H
        MOV     C,A
        RET
FABS:   MOV     A,C
        ANI     7FH
        MOV     C,A
        RET
FSGN:   MOV     A,B
        ORA     A
        RZ
        MOV     A,C
        ANI     80H
        CALL    ONE
        MOV     C,A
        RET

; While a constant is being crunched, one that is too large is only noted.
OVERFL: LDA     GENTLE
        ORA     A
        JZ      OVER1
        MVI     A,2
        STA     GENTLE
        JMP     ZERO
OVER1:  CALL    FAULT
        DB      'NUMBER TOO LARGE',0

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
        SUB     B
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
FADD1:  CPI     26
        JNC     GETARG
        MOV     L,A
        LDA     ARG+2
        XRA     C
        PUSH    PSW
        CALL    SHIFT
        POP     PSW
        LHLD    ARG
        LDA     ARG+2
        JM      FADD2
        ORI     80H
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
        ORA     D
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
NORM1:  DCR     H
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
        INR     E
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
SHIF1:  SUI     8
        JC      SHIF2
        MOV     B,E
        MOV     E,D
        MOV     D,C
        MVI     C,0
        JMP     SHIF1
SHIF2:  ANI     7
        RZ
        MOV     L,A
SHIF3:  XRA     A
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
        MOV     A,L
        XRA     C
        JM      FCMP2
        MOV     A,H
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
FCMP3:  ORA     B
        MVI     A,EQUAL
        RZ
        MOV     A,C
        CMA
        MOV     L,A
        JMP     FCMP2
