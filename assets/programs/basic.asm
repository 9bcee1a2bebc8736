; BASIC: A whole-number BASIC that takes keys by interrupt.
; To play: Type PRINT 6*7, or type or paste numbered lines and then RUN.
; LIST shows the program and NEW forgets it. Ctrl-C stops it, and so does
; RESET, which also keeps it.
;
; toggle80: --console 2sio
;
; A typed line is first crunched: each keyword or operator becomes one byte,
; a token, and each number is turned into binary. If the line began with a
; number it is then filed in the program, and otherwise it is run at once.
; Running is a matter of fetching a token and jumping through a table.
;
; The language. Numbers run from -32768 to 32767, and are kept in A to Z and
; in the array @(0), @(1) and so on, which has all the memory left over.
; RUN sets them all to 0. A colon goes between statements.
;
;   LET A=1, or just A=1         IF A>1 THEN statements, or THEN 100
;   PRINT "A is ";A,TAB(20);B    FOR I=9 TO 1 STEP -2 ... NEXT I, or NEXT
;   INPUT "How many";A,B         GOTO 100    GOSUB 100 ... RETURN
;   POKE 30000,A    OUT 1,A      REM a remark    END
;   LIST    LIST 10    LIST 10-50    RUN    NEW
;
; Operators, loosest first: OR; AND; NOT; = <> < > <= >=; + -; * / MOD.
; True is -1 and false is 0, so AND, OR and NOT serve for bits and for logic.
; Functions: ABS(n), RND(n) from 1 to n, PEEK(address), INP(port), FREE for
; the bytes left over, and in PRINT only, TAB(column) and CHR$(code).
; Addresses above 32767 are written as negative numbers: -1 is the last.
;
; Memory, from the bottom: variables, jump table, interpreter, buffers,
; stack, the program growing up, and the array growing down from TOP.
; A line of the program is its length, its number (two bytes), its crunched
; text and a 0. A length of 0 ends the program.
;
; Nearly everywhere, HL points into the text and DE holds a value. A routine
; may change A, BC and DE unless it says otherwise.

        INCLUDE lib/ports.inc

CEIL    EQU     30000           ; memory from here up is left for POKE
WIDTH   EQU     80              ; of the screen
LONG    EQU     120             ; a line this long crunches to under 256 bytes

; Tokens. Statements come first, then functions.
TNUM    EQU     01H             ; a number, which is in the next two bytes
TLET    EQU     80H
TPRINT  EQU     81H
TINPUT  EQU     82H
TIF     EQU     83H
TFOR    EQU     84H
TNEXT   EQU     85H
TGOTO   EQU     86H
TGOSUB  EQU     87H
TRETURN EQU     88H
TREM    EQU     89H
TEND    EQU     8AH
TPOKE   EQU     8BH
TOUT    EQU     8CH
TLIST   EQU     8DH
TRUN    EQU     8EH
TNEW    EQU     8FH
TABS    EQU     90H
TRND    EQU     91H
TPEEK   EQU     92H
TINP    EQU     93H
TFREE   EQU     94H
TNOT    EQU     95H
TTHEN   EQU     96H             ; these five only go inside a statement
TTO     EQU     97H
TSTEP   EQU     98H
TTAB    EQU     99H
TCHR    EQU     9AH

; Operators are in groups of eight, and a higher group binds more tightly.
TOR     EQU     0C0H
TAND    EQU     0C8H
TREL    EQU     0D0H            ; add 1 for less, 2 for equal, 4 for greater
TEQUAL  EQU     TREL+2
TPLUS   EQU     0D8H
TMINUS  EQU     0D9H
TTIMES  EQU     0E0H
TDIV    EQU     0E1H
TMOD    EQU     0E2H

; The commonest routines sit where a one-byte RST can call them.
ONWARD  EQU     1
LOOK    EQU     2
COMPARE EQU     3
NEED    EQU     4

        ORG     0
        DI
        JMP     START

; Steps to the next byte of text that is not a space, and gives it in A.
        ORG     ONWARD*8
        INX     H
        MOV     A,M
        CPI     ' '
        RNZ
        JMP     ONWARD*8

; The same, but stays put if HL is already on such a byte.
        ORG     LOOK*8
        MOV     A,M
        CPI     ' '
        RNZ
        JMP     ONWARD*8

; Sets the flags as for HL minus DE, without sign. Changes only A.
        ORG     COMPARE*8
        MOV     A,H
        SUB     D
        RNZ
        MOV     A,L
        SUB     E
        RET

; Steps over the byte in C, which must come next in the text.
        ORG     NEED*8
        RST     LOOK
        CMP     C
        INX     H
        RZ
        JMP     ESYNTAX

        ORG     7*8
        JMP     KEYIN           ; the interrupt

; A variable's address is simply twice the code of its letter.
VARS    EQU     'A'*2

; Likewise a token's routine is found at twice the token, less the carry.
        ORG     100H
JUMPS:  DW      XLET,XPRINT,XINPUT,XIF,XFOR,XNEXT,XGOTO,XGOSUB
        DW      XRETURN,XREM,XEND,XPOKE,XOUT,XLIST,XRUN,XNEW
        DW      FABS,FRND,FPEEK,FINP,FFREE,FNOT
        ORG     TOR*2
        DW      OPOR
        ORG     TAND*2
        DW      OPAND
        ORG     TREL*2+2
        DW      OPREL,OPREL,OPREL,OPREL,OPREL,OPREL
        ORG     TPLUS*2
        DW      OPADD,OPSUB
        ORG     TTIMES*2
        DW      OPMUL,OPDIV,OPMOD

; Jumps to the routine for the token in A, which it doubles. Changes C.
VECTOR: PUSH    H
        ADD     A
        MOV     L,A
        MVI     H,JUMPS/256
        MOV     C,M
        INR     L
        MOV     H,M
        MOV     L,C
        XTHL                    ; HL is back, and RET does the jump
        RET

; RESET comes here. It finds the top of memory, and greets.
START:  LXI     SP,STACK
        CALL    OPEN
        LXI     H,CEIL-1
PROBE:  MOV     A,M
        CMA
        MOV     M,A             ; memory that is there takes a change
        CMP     M
        CMA
        MOV     M,A
        JZ      FOUND
        MVI     L,0FFH
        DCR     H
        JMP     PROBE
FOUND:  INX     H
        SHLD    TOP
        LDA     SOUND
        ORA     A
        CZ      ERASE
        CALL    CLEAR
        CALL    SAY
        DB      ESC,'[0m',ESC,'[?25h',CR,LF,'toggle80 BASIC, ',0
        CALL    FFREE
        XCHG
        CALL    PUTDE
        CALL    SAY
        DB      ' bytes free',CR,LF,LF
        DB      '  Commands    RUN LIST NEW',CR,LF
        DB      '  Statements  LET PRINT INPUT IF-THEN FOR-TO-STEP NEXT'
        DB      CR,LF
        DB      '              GOTO GOSUB RETURN POKE OUT REM END',CR,LF
        DB      '  Values      A to Z, @(n), ABS RND PEEK INP FREE'
        DB      ' TAB CHR$ MOD AND OR NOT',CR,LF
        DB      '  Keys        Ctrl-C stops, Backspace rubs out,'
        DB      ' Ctrl-U clears the line',CR,LF,LF,0

; Every command and every error ends up here.
READY:  LXI     SP,STACK
        CALL    FRESH
        CALL    SAY
        DB      'Ready',CR,LF,0

; Takes a line, and files it or runs it.
ASK:    LXI     H,DIRECT
        SHLD    LINE
        LXI     H,0
        SHLD    DIRECT+1        ; no line number, so far
        CALL    GETLINE
        JC      ELONG
        RST     LOOK
        ORA     A
        JZ      ASK
        CALL    DIGIT
        JC      FILE
        CALL    CRUNCH
        LXI     H,DIRECT
BEGIN:  LXI     SP,STACK
        LXI     D,BOTTOM
        PUSH    D
        JMP     ENTER

; Each error is a call to FAIL, followed by its words.
ESYNTAX: CALL   FAIL
        DB      'Syntax error',0
EZERO:  CALL    FAIL
        DB      'Division by zero',0
EOVER:  CALL    FAIL
        DB      'Overflow',0
ERETURN: CALL   FAIL
        DB      'RETURN without GOSUB',0
ENEXT:  CALL    FAIL
        DB      'NEXT without FOR',0
EFOR:   CALL    FAIL
        DB      'FOR without NEXT',0
EMEMORY: CALL   FAIL
        DB      'Out of memory',0
EARRAY: CALL    FAIL
        DB      'Array index out of range',0
ERANGE: CALL    FAIL
        DB      'Number out of range',0
EDEEP:  CALL    FAIL
        DB      'Nesting too deep',0
EPOKE:  CALL    FAIL
        DB      'POKE below 30000 would harm BASIC',0
EPORT:  CALL    FAIL
        DB      'OUT 16 would cut off the terminal',0
ELONG:  CALL    FAIL
        DB      'Line longer than 120 characters',0
ENUMBER: CALL   FAIL
        DB      'Line numbers run from 1 to 32767',0
EBREAK: XRA     A
        STA     BREAK
        CALL    FAIL
        DB      'Stopped',0

; There is no line with the number in DE.
ELINE:  CALL    FRESH
        CALL    SAY
        DB      'No such line (',0
        XCHG
        CALL    SIGNED
        MVI     A,')'
        CALL    PUTCH
        JMP     WHERE

; Prints the words after the call, and the line's number if it has one.
FAIL:   CALL    FRESH
        POP     H
        CALL    PUTS
WHERE:  CALL    THISLINE
        JZ      READY
        CALL    SAY
        DB      ' in line ',0
        CALL    PUTDE
        JMP     READY

; Gives the running line's number in HL, or 0 and Z for a command. Keeps DE.
THISLINE: LHLD  LINE
        INX     H
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        ORA     H
        RET

        INCLUDE basic/console.inc
        INCLUDE basic/editor.inc
        INCLUDE basic/statements.inc
        INCLUDE basic/expressions.inc
        INCLUDE basic/arithmetic.inc
        INCLUDE lib/print.inc

; Loading BASIC sets these three, but RESET leaves them as they are.
SOUND:  DB      0               ; not 0 when there is a program fit to keep
SEED:   DW      1975            ; for RND
COLUMN: DB      0               ; of the cursor, counted from 0

TOP:    DS      2               ; just past the last byte BASIC may use
LAST:   DS      2               ; where the 0 that ends the program is
ARRAY:  DS      2               ; the lowest element that has been used
LINE:   DS      2               ; where the running line starts
RESUME: DS      2               ; the place in the text, while HL is busy
LIMIT:  DS      2               ; of the FOR being set up
STRIDE: DS      2               ; and its step
ANSWER: DS      2               ; how far INPUT has read in TYPED
HEAD:   DS      2               ; where the next key goes in RING
TAIL:   DS      2               ; where the oldest key is
BREAK:  DS      1               ; not 0 after Ctrl-C
PRIOR:  DS      1               ; the key before this one
TYPED:  DS      LONG+1          ; a line as it was typed
DIRECT: DS      256             ; and crunched, as a program of one line

RING    EQU     ($+255) AND 0FF00H      ; keys waiting to be read
RINGEND EQU     RING+1024
FLOOR   EQU     RINGEND+128     ; below here is stack for the interrupt
STACK   EQU     FLOOR+1536      ; and for calls that do not nest
PROGRAM EQU     STACK
        END
