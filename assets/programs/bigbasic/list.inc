; From tokens back to text.

; LIST, LIST 10, LIST 10-50, LIST -50 or LIST 10-.
DOLIST: LXI     D,0
        LXI     B,LASTLN
        MOV     A,M
        CPI     TLINE
        JNZ     LIST1
        CALL    REFNO
        MOV     B,D
        MOV     C,E
LIST1:  MOV     A,M
        CPI     TMINUS
        JNZ     LIST2
        INX     H
        LXI     B,LASTLN
        MOV     A,M
        CPI     TLINE
        JNZ     LIST2
        PUSH    D
        CALL    REFNO
        MOV     B,D
        MOV     C,E
        POP     D
LIST2:  CALL    ATEND
        CALL    FRESH
        CALL    LISTS
        JMP     READY

; Gives in DE the line number whose token is at HL, and steps over it.
REFNO:  INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
SYMNO:  PUSH    H
        LXI     H,KINDAT+1
        DAD     D
        MOV     B,M
        INX     H
        LXI     D,NAMTXT
        CALL    COPY
        XRA     A
        STAX    D
        LXI     H,NAMTXT
        CALL    LINENO
        POP     H
        RET

; Lists the lines numbered from DE to BC.
LISTS:  PUSH    B
        CALL    FINDLN
LIST3:  CALL    NUMOF           ; the last number wanted is on the stack
        XTHL
        JZ      LIST4
        CALL    CMPHD
        JC      LIST4
        LDA     BROKEN
        ORA     A
        JNZ     LIST4
        XTHL
        CALL    SHOW
        LDA     TAPING
        CALL    PAD
        LHLD    LNSTOP
        JMP     LIST3
LIST4:  POP     H
        RET

; Shows the line at HL, and marks the token that MARK is in, if that is not 0.
SHOW:   PUSH    H
        MOV     E,M
        INX     H
        MOV     D,M
        DCX     H
        DAD     D
        SHLD    LNSTOP
        XRA     A
        STA     KEPT
        STA     MARKED
        POP     H
        MOV     A,H
        CPI     PROGRM SHR 8
        JC      SHOW1
        CALL    NUMOF
        RZ
        CALL    PUTDE
        CALL    PUTSP
SHOW1:  LXI     D,HEADER
        DAD     D
        PUSH    H
        CALL    TOEOL           ; the trailer comes after the tokens
        INX     H
        INX     H
        INX     H
        SHLD    TRLAT
        POP     H
SHOW2:  CALL    FLUSH           ; one token each time round
        PUSH    H
        CALL    SKIP
        CALL    SPOT
        XTHL
        MOV     A,M
        CPI     TEOL
        JZ      SHOW3
        CALL    SAYTOK
        POP     H
        JMP     SHOW2
SHOW3:  POP     H

; Ends a row of the listing, and puts the mark under it if it has one.
ENDROW: CALL    CRLF
        LDA     MARKED
        ORA     A
        RZ
        PUSH    B
        DCR     A
        CALL    SPACES
        POP     B
        MVI     A,'^'
        CALL    PUTRAW
        XRA     A
        STA     MARKED
        JMP     CRLF

; If the token that ends at HL is the one to mark, notes the column. Keeps HL.
SPOT:   XCHG
        LHLD    MARK
        CALL    CMPHD
        XCHG
        RNC
        MOV     A,D
        ORA     A
        RZ
        CALL    FOLD
        LDA     COLUMN
        INR     A
        STA     MARKED
        PUSH    H
        LXI     H,0FFFFH
        SHLD    MARK
        POP     H
        RET

; A marked line is folded here, so that the mark cannot be a row out. Any other
; is left whole, so that it can be read back. Keeps BC, DE and HL.
FOLD:   LDA     MARK+1
        ORA     A
        RZ
        LDA     COLUMN
        CPI     72
        RC
        JMP     ENDROW

; Prints the token at HL.
SAYTOK: CPI     TQUERY          ; a ? is shown as PRINT, but counts as one character
        JNZ     SAYT1
        LXI     H,SAYT6
        MVI     B,4
SAYT0:  MOV     A,M
        INX     H
        CALL    LISTCH
        DCR     B
        JNZ     SAYT0
        MVI     A,'T'
        JMP     KEPTCH
SAYT1:  MOV     C,A             ; first its spelling, if it has one
        PUSH    H
        CALL    SPELL
SAYT2:  MOV     A,M
        INX     H
        ORA     A
        JM      SAYT3
        CPI     ' '
        CNZ     KEPTCH
        JMP     SAYT2
SAYT3:  MOV     A,M             ; then its text, or its symbol's name
        POP     H
        INX     H
        ADD     A
        JC      SAYT4
        RP
        MOV     A,C
        CPI     TIF
        RZ
        MOV     E,M
        INX     H
        MOV     D,M
        LXI     H,KINDAT+1
        DAD     D
SAYT4:  MOV     B,M
        INR     B
SAYT5:  INX     H
        DCR     B
        JZ      SAYT7
        MOV     A,M
        ORA     A
        CNZ     KEPTCH
        JMP     SAYT5
SAYT7:  MOV     A,C
        CPI     TQUOTE
        RNZ
        MVI     A,'"'

; Prints a character that was kept, after whatever the trailer has before it.
; Keeps BC and HL.
KEPTCH: PUSH    PSW
        CALL    FLUSH
        LDA     KEPT
        INR     A
        STA     KEPT
        POP     PSW
LISTCH: PUSH    PSW
        CALL    FOLD
        POP     PSW
        JMP     PUTRAW

SAYT6:  DB      'PRIN'

; Prints all that the trailer has for this place. Keeps BC and HL.
FLUSH:  PUSH    H
        PUSH    B
TRLR1:  LHLD    LNSTOP          ; is there any more of the trailer?
        XCHG
        LHLD    TRLAT
        CALL    CMPHD
        JZ      TRLR3
        MOV     B,M
        MVI     C,' '
        MOV     A,B
        CPI     ASIDE
        JNZ     TRLR2
        INX     H
        MOV     B,M
        INX     H
        MOV     C,M
TRLR2:  LDA     KEPT            ; and does it belong here?
        CMP     B
        JNZ     TRLR3
        INX     H
        SHLD    TRLAT
        MOV     A,C
        CALL    LISTCH
        JMP     TRLR1
TRLR3:  POP     B
        POP     H
        RET
