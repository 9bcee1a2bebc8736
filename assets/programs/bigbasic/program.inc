; The program is its crunched lines, end to end and in order.

LASTLN  EQU     65529

; Reads the digits at HL into DE, as 65535 if there are too many.
LINENO: CALL    FIRST
        LXI     D,0
LINE1:  MOV     A,M
        CALL    DIGIT
        RNC
        INX     H
        PUSH    H
        SUI     '0'
        MOV     C,A
        MVI     B,0
        MVI     A,10            ; ten times the number, and the digit
        CALL    MUL8
        DAD     B
        ACI     0
        XCHG
        POP     H
        JZ      LINE1
        LXI     D,0FFFFH
        JMP     LINE1

; Gives in DE the number of the line at HL. Sets Z if it is the one that ends
; the program. Keeps BC and HL.
NUMOF:  PUSH    H
        INX     H
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        POP     H
        MOV     A,D
        ANA     E
        INR     A
        RET

; Points HL at the first line numbered DE or more, with Z if it is just that.
; Keeps DE.
FINDLN: LXI     H,PROGRM
FIND1:  MOV     C,M             ; BC is the line's size
        INX     H
        MOV     B,M
        INX     H
        MOV     A,M
        SUB     E
        INX     H
        MOV     A,M
        SBB     D
        DCX     H
        DCX     H
        DCX     H
        JNC     FIND2
        DAD     B
        JMP     FIND1
FIND2:  PUSH    H
        PUSH    D
        CALL    NUMOF
        POP     H
        CALL    CMPHD
        XCHG
        POP     H
        RET

; Files the numbered line at HL in place of any other with its number. A
; number alone only deletes. TIDY must have been called.
FILE:   CALL    CHKLEN
        CALL    LINENO
        PUSH    H
        LXI     H,LASTLN
        CALL    CMPHD
        JC      BADNUM
        XCHG
        SHLD    TOKENS+2
        POP     H
        PUSH    H
        CALL    FIRST
        POP     H
        JZ      DELETE
        MOV     A,M
        CPI     ' '
        JNZ     FILE1
        INX     H               ; LIST puts this one back anyway
FILE1:  CALL    CRUNCH
        LHLD    TOKENS
        XCHG
        MVI     C,MARGIN
        CALL    FITS            ; make sure of room before anything is lost
        LHLD    BOTTOM
        SHLD    SYMEND          ; its symbols are now the program's
        CALL    DELETE
        PUSH    H
        XCHG                    ; BC is how much lies above its place
        LHLD    HEAP
        CALL    SUBHD
        MOV     B,H
        MOV     C,L
        LHLD    HEAP
        XCHG
        LHLD    TOKENS
        DAD     D
        SHLD    HEAP
        SHLD    HEAPTP
FILE2:  DCX     D
        DCX     H
        LDAX    D
        MOV     M,A             ; open a gap, from the top down
        DCX     B
        MOV     A,B
        ORA     C
        JNZ     FILE2
        LHLD    TOKENS
        MOV     B,H
        MOV     C,L
        LXI     H,TOKENS
        POP     D
        JMP     MOVE

; Takes out the line whose number is in TOKENS, and points HL at its place.
DELETE: XRA     A
        STA     USED
        LHLD    TOKENS+2
        XCHG
        CALL    FINDLN
        RNZ
        PUSH    H               ; close the gap
        PUSH    H
        MOV     E,M
        INX     H
        MOV     D,M
        DCX     H
        DAD     D
        XCHG
        LHLD    HEAP
        CALL    SUBHD
        MOV     B,H
        MOV     C,L
        XCHG
        POP     D
        CALL    MOVE
        XCHG
        SHLD    HEAP
        SHLD    HEAPTP
        POP     H
        RET

BADNUM: CALL    FAULT
        DB      'LINE NUMBER ABOVE 65529',0

; Empties the program and the symbols. WIPE must follow.
FORGET: LXI     H,HEADS
        LXI     B,2*CHAINS
        CALL    ZEROS
        LHLD    TOP
        SHLD    SYMEND
        LXI     H,PROGRM
        CALL    SEAL
        SHLD    HEAP
        RET

NEW:    CALL    ATEND
        CALL    FORGET
        CALL    WIPE
        JMP     READY

; Strings share all free memory, so the sizes that CLEAR may be given are idle.
CLEAR:  MOV     A,M
        CPI     TELSE
        JNC     CLEA2
        CPI     TCOMMA
        JNZ     CLEA1
        INX     H
        JMP     CLEAR
CLEA1:  CALL    NUMBER
        JMP     CLEAR
CLEA2:  CALL    WIPE
        MOV     A,H
        CPI     PROGRM SHR 8
        JNC     DONE
        PUSH    H               ; a direct command has just lost its symbols
        LXI     H,LINE
        CALL    CRUNCH
        POP     H
        JMP     DONE

RUN:    LXI     D,PROGRM+HEADER
        MOV     A,M
        CPI     TQUOTE
        JZ      LACKS
        CPI     TELSE
        CC      TARGET
        CALL    ATEND
        XCHG
        CALL    WIPE
        JMP     STATE

; Steps HL over one token, and from the end of a line to the next. Keeps BC.
SKIP:   MOV     A,M
        INX     H
        CPI     TEOL
        JZ      SKIP2
        MOV     E,A
        MVI     D,SHAPES SHR 8
        LDAX    D
        ADD     A               ; the shape's top bits say what follows
        JC      SKIP1
        RP
        INX     H
        INX     H
        RET
SKIP1:  MOV     E,M
        MVI     D,0
        INX     H
        DAD     D
        RET
SKIP2:  MOV     E,M
        INX     H
        MOV     D,M
        DAD     D
        RET

; These step to the end of the statement, and of the line. They keep BC.
TOEND:  MOV     A,M
        CPI     TELSE
        RNC
        CALL    SKIP
        JMP     TOEND
TOEOL:  MOV     A,M
        CPI     TEOL
        RZ
        CALL    SKIP
        JMP     TOEOL

; The statement must end here. Keeps BC, DE and HL.
ATEND:  MOV     A,M
        CPI     TELSE
        RNC
        JMP     SYNTAX
