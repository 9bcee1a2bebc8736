; PRINT, and the width of the page.

ZONE    EQU     14

PRINT:  MOV     A,M
        CPI     TUSING
        JZ      USING
PRIN1:  MOV     A,M
        CPI     TELSE
        JC      PRIN3
        CALL    CRLF
        JMP     DONE
PRIN2:  MOV     A,M
        CPI     TELSE
        JNC     DONE            ; after these, the line stays open
PRIN3:  INX     H
        CPI     TSEMI
        JZ      PRIN2
        CPI     TCOMMA
        JZ      TOZONE
        CPI     TTAB
        JZ      TAB
        CPI     TSPC
        JZ      SPC
        DCX     H               ; anything else is a value
        CALL    EVAL
        SHLD    PTR
        JNC     PRIN4
        CALL    TAKE
        CALL    PUTS
        JMP     PRIN6
PRIN4:  CALL    FORMAT
        LDA     WIDE            ; will it fit on this line?
        MOV     C,A
        INR     A
        JZ      PRIN5
        LDA     COLUMN
        ADD     B
        JC      PRIN7
        CMP     C
        JC      PRIN5
PRIN7:  CALL    CRLF            ; a number is never split
PRIN5:  CALL    PUTS
        CALL    PUTSP
PRIN6:  LHLD    PTR
        JMP     PRIN1

TOZONE: LDA     ZONEND
        MOV     B,A
        LDA     COLUMN
        CMP     B
        JC      TOZO1
        CALL    CRLF
        JMP     PRIN2
TOZO1:  SUI     ZONE            ; how far into a zone are we?
        JNC     TOZO1
        CMA
        INR     A
        JMP     SPC1

TAB:    CALL    GETBYT
        CALL    CLOSEP
        LDA     COLUMN
        MOV     B,A
        MOV     A,E
        SUB     B
        JNC     SPC1
        JMP     PRIN2
SPC:    CALL    GETBYT
        CALL    CLOSEP
        MOV     A,E
SPC1:   CALL    SPACES
        JMP     PRIN2

; These print DE, or the number in BCDE, with no spaces. PUTDE keeps HL.
PUTDE:  PUSH    H
        CALL    UFLOAT
        CALL    PUTNUM
        POP     H
        RET
PUTNUM: CALL    FORMAT
        INX     H
        DCR     B
        JMP     PUTS

POS:    LDA     COLUMN
        JMP     FBYTE

DONULL: CALL    GETBYT
        MOV     A,E
        STA     NULLS
        JMP     DONE

DOWID:  CALL    GETBYT
        MOV     A,E
        CPI     ZONE+1
        JC      BADVAL
        CALL    SETWID
        JMP     DONE

; Sets the width to A, and works out where its last whole zone begins.
SETWID: STA     WIDE
        MOV     B,A
SETW1:  SUI     ZONE
        JNC     SETW1
        CMA
        INR     A
        ADD     B
        SUI     2*ZONE
        STA     ZONEND
        RET
