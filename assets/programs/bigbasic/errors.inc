; An error is told in words, and then its line is shown, with a mark under the
; token that PTR has just passed. The program and its variables are kept.

; These begin with HL in the text: at the token to blame, or just past it.
SYNTAX: INX     H
SYNBAK: SHLD    PTR
        CALL    FAULT
        DB      'SYNTAX ERROR',0
NOSUCH: SHLD    PTR
        CALL    FAULT
        DB      'NO SUCH STATEMENT IN THIS BASIC',0
LACKS:  SHLD    PTR
        CALL    FAULT
        DB      'THIS BASIC LACKS THAT',0
MISFIT: SHLD    PTR

; These begin with PTR set.
MIXED:  CALL    FAULT
        DB      'STRINGS AND NUMBERS MIXED',0
BADVAL: CALL    FAULT
        DB      'VALUE OUT OF RANGE',0
NOROOM: CALL    FAULT
        DB      'OUT OF MEMORY',0

; Steps over the token in A, which must come next. Keeps BC and DE.
NEED:   CMP     M
        JNZ     SYNTAX
        INX     H
        RET

; The message follows the call, which never returns.
FAULT:  POP     D
        LHLD    BOTTOM          ; drop every loop and GOSUB
        SPHL
        LXI     H,0
        PUSH    H
        SHLD    CONTAT
        XRA     A
        STA     TAPING
        STA     GENTLE
        CALL    FRESH
        MVI     A,'?'           ; print the message
        CALL    PUTCH
        XCHG
        CALL    PUTZ
        CALL    NOTEMP
        LHLD    PTR
        MOV     A,H
        ORA     A
        JZ      FAUL2
        DCX     H
        SHLD    MARK
        CALL    WHERE
        CALL    CRLF
        CALL    SHOW
        JMP     READY
FAUL2:  LDA     SOURCE          ; it was a line that was being entered
        ORA     A
        JZ      READY
        CALL    SAY
        DB      ' IN LINE ',0
        LXI     H,LINE
        CALL    LINENO
        CALL    PUTDE
        LDA     SOURCE
        CPI     CASSET
        JZ      READY
        JMP     ABANDN

; Says which line the token at HL is in, if it is in the program, and leaves
; HL at the start of that line.
WHERE:  XCHG
        LXI     H,TOKENS
        MOV     A,D
        CPI     PROGRM SHR 8
        RC
        LXI     H,PROGRM
WHER1:  PUSH    H               ; step from line to line until we pass the token
        MOV     C,M
        INX     H
        MOV     B,M
        DCX     H
        DAD     B
        XCHG
        CALL    CMPHD
        XCHG
        POP     B
        JNC     WHER1
        MOV     H,B
        MOV     L,C
        CALL    NUMOF
        RZ
        CALL    SAY
        DB      ' IN LINE ',0
        JMP     PUTDE
