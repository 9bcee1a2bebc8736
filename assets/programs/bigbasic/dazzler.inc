; Pictures on the Dazzler. SCREEN 1 is 64 dots square in 16 colours, and
; SCREEN 2 is 128 square in one. 0,0 is the top left, and whatever falls off the
; edge is not drawn. The picture is the 2K at TOP.

FINE    EQU     40H             ; a bit of the Dazzler's format
WHITE   EQU     0FH
FAR     EQU     20H             ; no dot is this many pages away

SCREEN: CALL    GETBYT
        MOV     A,E
        CPI     3
        JNC     BADVAL
        STA     MODE
        ORA     A
        JZ      SCRE1
        CALL    LIGHT
        JMP     DONE
SCRE1:  OUT     DAZON
        JMP     DONE

; PLOT and DRAW turn the picture on, if nothing has. These keep HL.
ENSURE: LDA     MODE
        ORA     A
        RNZ
        INR     A
        STA     MODE
LIGHT:  CALL    BLACK
        LDA     TOP+1
        RRC
        ORI     SHOWN
        OUT     DAZON
        MVI     A,WHITE

; Takes A as the colour. A fine picture is all of one, and there 0 rubs out.
DYE:    STA     INK
        MOV     B,A
        LDA     MODE
        CPI     2
        MVI     A,TINTS+LARGE
        JNZ     DYE1
        INR     B
        DCR     B
        RZ
        ORI     FINE
        ORA     B
DYE1:   OUT     DAZFM
        RET

BLACK:  PUSH    H
        LHLD    TOP
        LXI     B,2048
        CALL    ZEROS
        POP     H
        RET

COLOR:  CALL    GETBYT
        MOV     A,E
        CPI     WHITE+1
        JNC     BADVAL
        PUSH    PSW
        CALL    ENSURE
        POP     PSW
        CALL    DYE
        JMP     DONE

; CLS clears the picture if there is one, and otherwise the terminal.
CLS:    LDA     MODE
        ORA     A
        JZ      CLS1
        CALL    BLACK
        JMP     DONE
CLS1:   CALL    SAY
        DB      ESC,'[',0       ; in two parts, lest BASIC be taken for a screen game
        CALL    SAY
        DB      'H',ESC,'[J',CR,0
        JMP     DONE

; Reads "x,y" into BC and DE.
GETXY:  CALL    COORD
        PUSH    D
        CALL    COMMA
        CALL    COORD
        POP     B
        RET
COORD:  CALL    GETINT
        MOV     A,D
        ADI     FAR
        CPI     2*FAR
        RC
        JMP     BADVAL

; Finds the dot at BC,DE: its byte in HL and its bits in C. Carry if it is off.
DOTAT:  MOV     A,B
        ORA     D
        ADI     0FFH
        RC
        MVI     B,0FH
        LDA     MODE
        CPI     2
        JNZ     DOTA2
        MOV     A,E
        RAR
        MOV     E,A             ; four fine dots share the nibble of a coarse one
        MVI     B,1
        JNC     DOTA1
        MVI     B,4
DOTA1:  ORA     A
        MOV     A,C
        RAR
        MOV     C,A
        JNC     DOTA2
        MOV     A,B
        ADD     A
        MOV     B,A
DOTA2:  MOV     A,C             ; off the edge?
        ORA     E
        ADI     256-64
        RC
        MOV     A,E             ; 16 bytes to a row
        ANI     1FH
        MOV     L,A
        MVI     H,0
        DAD     H
        DAD     H
        DAD     H
        DAD     H
        MOV     A,E
        ANI     20H
        RRC
        MOV     E,A             ; each quarter is 512 bytes
        MOV     A,C
        ANI     20H
        RRC
        RRC
        ORA     E
        RRC
        RRC
        ORA     H
        MOV     H,A
        LDA     TOP+1
        ADD     H
        MOV     H,A
        MOV     A,C
        ANI     1FH
        RAR
        PUSH    PSW
        ORA     L
        MOV     L,A
        POP     PSW
        MOV     C,B
        RNC
        MOV     A,B
        ADD     A
        ADD     A
        ADD     A
        ADD     A
        MOV     C,A
        RET

; Inks the dot at the pen.
DOT:    LHLD    PENX
        MOV     B,H
        MOV     C,L
        LHLD    PENY
        XCHG
        CALL    DOTAT
        RC
        LDA     INK
        ORA     A
        JZ      DOT2
        MOV     B,A
        LDA     MODE
        CPI     2
        MVI     A,0FFH
        JZ      DOT2
        MOV     A,B
        RLC
        RLC
        RLC
        RLC
        ORA     B
DOT2:   XRA     M               ; change only the dot's bits
        ANA     C
        XRA     M
        MOV     M,A
        RET

PLOT:   CALL    GETXY
        MOV     H,B
        MOV     L,C
        SHLD    PENX
        XCHG
        SHLD    PENY
        CALL    ENSURE
        CALL    DOT
        LHLD    PTR
        JMP     DONE

; POINT(x,y) is a dot's colour, or for a fine one 1 or 0. Off the edge it is -1.
POINT:  CALL    GETXY
        CALL    CLOSEP
        CALL    DOTAT
        LXI     D,-1
        JC      POIN2
        MOV     A,M
        ANA     C
        MOV     E,A
        MVI     D,0
POIN1:  MOV     A,C
        RAR
        JC      POIN2
        MOV     C,A
        MOV     A,E
        RAR
        MOV     E,A
        JMP     POIN1
POIN2:  CALL    FLOAT
        JMP     GIVE
