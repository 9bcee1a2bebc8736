; DRAW x,y is a line from the pen. It takes as many steps as the longer side.
; At each, both sides add their own length to a sum, and move when that passes
; the number of steps. PENX and PENY each hold: place, way, length and sum.
DRAW:   CALL    GETXY
        PUSH    B
        LXI     H,PENY
        CALL    AIM
        XCHG
        XTHL
        XCHG
        LXI     H,PENX
        CALL    AIM
        POP     H
        CALL    CMPHD
        JNC     DRAW1
        XCHG
DRAW1:  SHLD    STEPS
        PUSH    H
        ORA     A
        MOV     A,H
        RAR
        MOV     H,A
        MOV     A,L
        RAR
        MOV     L,A
        SHLD    PENX+6
        SHLD    PENY+6
        CALL    ENSURE
DRAW2:  CALL    DOT
        POP     H
        MOV     A,H
        ORA     L
        JZ      DRAW3
        DCX     H
        PUSH    H
        LXI     H,PENX
        CALL    STRIDE
        LXI     H,PENY
        CALL    STRIDE
        JMP     DRAW2
DRAW3:  LHLD    PTR
        JMP     DONE

; Aims the side at HL towards DE, and gives its length in DE.
AIM:    MOV     A,E
        SUB     M
        MOV     E,A
        INX     H
        MOV     A,D
        SBB     M
        MOV     D,A
        INX     H
        LXI     B,1
        JP      AIM1
        LXI     B,-1
        CALL    NEGDE
AIM1:   MOV     M,C
        INX     H
        MOV     M,B
        INX     H
        MOV     M,E
        INX     H
        MOV     M,D
        RET

; One step for the side at HL.
STRIDE: PUSH    H
        LXI     D,4
        DAD     D
        CALL    LOAD
        PUSH    H
        XCHG
        DAD     B
        XCHG
        LHLD    STEPS
        XCHG
        CALL    CMPHD
        PUSH    PSW
        CNC     SUBHD
        POP     PSW
        XCHG
        POP     H
        DCX     H
        MOV     M,D
        DCX     H
        MOV     M,E
        POP     H
        RC
        PUSH    H
        CALL    LOAD
        XCHG
        DAD     B
        XCHG
        POP     H
        MOV     M,E
        INX     H
        MOV     M,D
        RET
