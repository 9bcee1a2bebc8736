; BASIC's arithmetic. Each operator works on HL and DE, in that order, and
; gives its result in HL.

; OR
OPOR:   MOV     A,L
        ORA     E
        MOV     L,A
        MOV     A,H
        ORA     D
        MOV     H,A
        RET

; AND
OPAND:  MOV     A,L
        ANA     E
        MOV     L,A
        MOV     A,H
        ANA     D
        MOV     H,A
        RET

; All six comparisons. The doubled token in A has a bit for each outcome
; that makes it true.
OPREL:  MOV     B,A
        CALL    ORDER
        MVI     A,1*2
        JC      OPRE1
        MVI     A,2*2
        JZ      OPRE1
        MVI     A,4*2
OPRE1:  ANA     B
        LXI     H,0
        RZ
        DCX     H
        RET

; Compares with sign: carry if HL is less than DE, Z if equal. Changes A.
ORDER:  MOV     A,H
        XRA     D
        JP      COMPARE*8
        MOV     A,D             ; the signs differ, so the one that looks
        CMP     H               ; larger is the negative one
        RET

; +
OPADD:  CALL    SUM
        RP
        JMP     EOVER

; Adds DE to HL, and sets the sign flag on overflow. Changes A.
SUM:    MOV     A,H
        CMA
        XRA     D
        DAD     D               ; which leaves the sign flag alone
        RP                      ; numbers of opposite sign cannot overflow
        MOV     A,H
        XRA     D
        RET

; -
OPSUB:  MOV     B,H
        CALL    MINUS
        MOV     A,B
        XRA     D
        RP                      ; here numbers of the same sign cannot
        MOV     A,B
        XRA     H
        RP
        JMP     EOVER

; Takes DE from HL, and sets carry on a borrow. Changes A.
MINUS:  MOV     A,L
        SUB     E
        MOV     L,A
        MOV     A,H
        SBB     D
        MOV     H,A
        RET

; *
OPMUL:  CALL    SIZES
        PUSH    PSW
        MOV     A,H
        CMP     D
        JNC     OPMU1
        XCHG                    ; it is quicker with the smaller in DE
OPMU1:  MOV     B,H
        MOV     C,L
        CALL    TIMES
        MOV     A,D
        ORA     E
        JNZ     EOVER

; Gives HL the sign that waits on the stack, if the result will fit.
RESIGN: POP     PSW
        ORA     A
        JM      RESI1
        ORA     H
        RP
        JMP     EOVER
RESI1:  CALL    NEGATE
        MOV     A,H
        ORA     A
        RM
        ORA     L
        RZ
        JMP     EOVER

; /, which rounds towards 0
OPDIV:  CALL    SIZES
        PUSH    PSW
        CALL    DIVIDE
        XCHG
        JMP     RESIGN

; MOD: what / leaves over, so it has the sign of the left side
OPMOD:  MOV     A,H
        PUSH    PSW
        CALL    SIZES
        CALL    DIVIDE
        JMP     RESIGN

; Drops the signs of HL and DE. Bit 7 of A tells whether they differed.
SIZES:  MOV     A,H
        XRA     D
        MOV     B,A
        CALL    SIZE1
        CALL    SIZE1
        MOV     A,B
        RET
SIZE1:  XCHG
        MOV     A,H
        ORA     A
        RP                      ; or on into NEGATE

; Changes the sign of HL. Changes A.
NEGATE: MOV     A,L
        CMA
        MOV     L,A
        MOV     A,H
        CMA
        MOV     H,A
        INX     H
        RET

; Multiplies BC by DE without sign. The high half of the product moves into
; DE as the multiplier moves out of it, and the low half is in HL.
TIMES:  LXI     H,0
        MOV     A,D
        ORA     A
        MVI     A,16
        JNZ     TIME1
        MOV     D,E             ; a one-byte multiplier takes half as long
        MOV     E,L
        MVI     A,8
TIME1:  XCHG
        DAD     H               ; the multiplier's next bit
        XCHG
        JNC     TIME3
        DAD     H
        JNC     TIME2
        INX     D
TIME2:  DAD     B
        JMP     TIME4
TIME3:  DAD     H
TIME4:  JNC     TIME5
        INX     D
TIME5:  DCR     A
        JNZ     TIME1
        RET

; Divides HL by DE, neither over 32768, by long division in binary. Gives
; the quotient in DE and the remainder in HL.
DIVIDE: MOV     A,D
        ORA     E
        JZ      EZERO
        XCHG
        CALL    NEGATE          ; DAD can only add
        MOV     B,H
        MOV     C,L
        LXI     H,0
        MVI     A,16
DIVI1:  DAD     H
        XCHG
        DAD     H               ; bring down the next bit
        XCHG
        JNC     DIVI2
        INX     H
DIVI2:  PUSH    H
        DAD     B
        JNC     DIVI3
        XTHL                    ; it goes: keep the difference
        INX     D
DIVI3:  POP     H
        DCR     A
        JNZ     DIVI1
        RET
