; Arithmetic: Multiplies, divides, and adds and subtracts long numbers.
; To play: Press 1 to 6 to choose a sum, then type each number and Return.
; Try 5, with numbers of up to twenty digits. Ctrl-C goes back to the choice.
;
; The 8080 can only add and subtract a byte or two at a time. The routines
; in lib/arith.inc build the rest from that, and this program lets you try
; them. The key that you press picks an address from a branch table, which
; takes the same time however many choices there are.

        INCLUDE lib/ports.inc

SIZE    EQU     10              ; bytes in a long number

        ORG     0
        LXI     SP,STACK
        CALL    TTYON
MENU:   CALL    SAY
        DB      CR,LF,'Arithmetic on the 8080',CR,LF,LF
        DB      '  1  Multiply             0 to 255, by 0 to 255',CR,LF
        DB      '  2  Divide               0 to 65535, by 0 to 255',CR,LF
        DB      '  3  Add in binary        up to 20 hex digits',CR,LF
        DB      '  4  Subtract in binary   up to 20 hex digits',CR,LF
        DB      '  5  Add in BCD           up to 20 decimal digits',CR,LF
        DB      '  6  Subtract in BCD      up to 20 decimal digits',CR,LF,LF
        DB      'Return ends a number, and Ctrl-C gives up a sum.',CR,LF,0
AGAIN:  LXI     SP,STACK        ; a sum may be given up from any depth
        CALL    SAY
        DB      CR,LF,'Choose 1-6, or ? for the list: ',0
KEY:    CALL    GETCH
        CPI     '?'
        JZ      LIST
        SUI     '1'
        CPI     6
        JNC     KEY             ; keys below 1 have wrapped round to above
        LXI     H,TABLE
        CALL    BRANC
        CALL    CRLF
        JMP     AGAIN
LIST:   CALL    CRLF
        JMP     MENU

TABLE:  DW      TIMES,OVER,HPLUS,HLESS,DPLUS,DLESS

TIMES:  CALL    SAY
        DB      'Multiply',CR,LF,0
        LXI     H,FIRST
        CALL    ASKBY
        PUSH    H
        LXI     H,BYMSG
        CALL    ASKBY
        POP     B
        MOV     B,L
        CALL    MULT
        CALL    EQUAL
        JMP     PUTDE

OVER:   CALL    SAY
        DB      'Divide',CR,LF,0
        LXI     H,FIRST
        CALL    ASKWO
        PUSH    H
        LXI     H,OVMSG
        CALL    ASKBY
        MOV     C,L
        POP     H
        CALL    DIVID
        JC      OVER1
        MOV     C,A
        CALL    EQUAL
        CALL    PUTDE
        CALL    SAY
        DB      ' remainder ',0
        MOV     L,C
        MVI     H,0
        JMP     PUTDE
OVER1:  CALL    SAY
        DB      '  Nothing can be divided by zero.',0
        RET

HPLUS:  CALL    SAY
        DB      'Add in binary (type hex)',CR,LF,0
        MVI     A,16
        LXI     H,ADMSG
        CALL    ASK2
        CALL    BINAD
        JMP     TOTAL

DPLUS:  CALL    SAY
        DB      'Add in BCD',CR,LF,0
        MVI     A,10
        LXI     H,ADMSG
        CALL    ASK2
        CALL    BCDAD
TOTAL:  MVI     A,0             ; not XRA, which would lose the carry
        RAL
        STAX    D               ; the carry is a twenty-first digit
        CALL    EQUAL
        MVI     B,SIZE+1
        JMP     PUTLO

HLESS:  CALL    SAY
        DB      'Subtract in binary (type hex)',CR,LF,0
        MVI     A,16
        LXI     H,BINSU
        JMP     MINUS

DLESS:  CALL    SAY
        DB      'Subtract in BCD',CR,LF,0
        MVI     A,10
        LXI     H,BCDSU
; Subtracts in base A with the routine at HL. An answer below zero has
; wrapped round, and taking it from zero gives its size.
MINUS:  SHLD    TAKE+1
        LXI     H,SUMSG
        CALL    ASK2
        CALL    EQUAL
        CALL    TAKE
        JNC     MINU1
        MVI     A,'-'
        CALL    PUTCH
        LXI     D,NUM2
        CALL    ZERO
        LXI     H,NUM1
        MVI     B,SIZE
        CALL    TAKE
MINU1:  MVI     B,SIZE
        DCX     D               ; back to the answer's top byte
        JMP     PUTLO
TAKE:   JMP     0               ; MINUS fills in the address

; Prints the number of B bytes whose top byte is at DE, without its leading
; zeros. BCD and hex print alike.
PUTLO:  XCHG
PUTL1:  MOV     A,M
        DCR     B
        JZ      PUTL2           ; the last byte is printed even if it is 0
        ORA     A
        JNZ     PUTL2
        DCX     H
        JMP     PUTL1
PUTL2:  CPI     10H
        JNC     PUTL3
        CALL    PUTH1           ; only one digit in the first byte
        JMP     PUTL4
PUTL3:  CALL    PUTHX
PUTL4:  DCR     B
        RM
        DCX     H
        MOV     A,M
        JMP     PUTL3

EQUAL:  CALL    SAY
        DB      '  = ',0
        RET

; Prints the prompt at HL and reads a line, until one has something on it.
; Points HL at it.
ASK:    SHLD    ASKED
ASK1:   LHLD    ASKED
        CALL    PUTS
        CALL    GETLN
        JC      AGAIN
        CALL    NEXT
        JZ      ASK1
        DCX     H
        RET

; Gives the next character at HL that is not a space; Z at the line's end.
NEXT:   MOV     A,M
        INX     H
        CPI     ' '
        JZ      NEXT
        ORA     A
        RET

; Asks, with the prompt at HL, for a decimal byte, and gives it in HL.
ASKBY:  MVI     C,0FFH          ; the bits that H may not have
        JMP     ASKW1
; The same, for up to 65535.
ASKWO:  MVI     C,0
ASKW1:  CALL    ASK
        LXI     D,0
ASKW2:  CALL    NEXT
        XCHG
        RZ
        SUI     '0'
        CPI     10
        JNC     ASKW5
        PUSH    D
        XCHG                    ; ten times the number so far, plus A
        MOV     L,A
        MVI     H,0
        MVI     B,10
ASKW3:  DAD     D
        JC      ASKW4
        DCR     B
        JNZ     ASKW3
        MOV     A,H
        ANA     C
        JNZ     ASKW4
        XCHG
        POP     H
        JMP     ASKW2
ASKW4:  POP     D
ASKW5:  CALL    SAY
        DB      '  Type a whole number from 0 to ',0
        MOV     A,C
        CMA
        MOV     H,A
        MVI     L,0FFH
        CALL    PUTDE
        CALL    SAY
        DB      '.',CR,LF,0
        LHLD    ASKED
        JMP     ASKW1

; Asks for two long numbers in base A, the second with the prompt at HL.
; Sets DE, HL and B as the long routines want them.
ASK2:   MOV     C,A
        PUSH    H
        LXI     H,FIRST
        LXI     D,NUM1
        CALL    ASKLO
        POP     H
        LXI     D,NUM2
        CALL    ASKLO
        XCHG
        LXI     D,NUM1
        MVI     B,SIZE
        RET

; Asks, with the prompt at HL, for a long number in base C, to go at DE.
ASKLO:  CALL    ASK
        CALL    ZERO
ASKL1:  CALL    NEXT
        RZ
        CALL    UNHEX
        JC      ASKL2
        CMP     C
        JNC     ASKL2
        CALL    SHIFT
        JZ      ASKL1
ASKL2:  CALL    SAY
        DB      '  Type up to 20 digits, from 0 to ',0
        MOV     A,C
        DCR     A
        CALL    PUTH1
        CALL    SAY
        DB      '.',CR,LF,0
        LHLD    ASKED
        JMP     ASKLO

; Slides the digit in A in at the bottom of the number at DE. Gives Z unless
; a digit falls off the top. Changes B.
SHIFT:  PUSH    D
        PUSH    H
        XCHG
        MVI     B,SIZE
SHIF1:  MOV     E,A             ; the digit coming into this byte
        MOV     A,M
        RLC                     ; swap the byte's two digits
        RLC
        RLC
        RLC
        MOV     D,A
        ANI     0F0H
        ORA     E
        MOV     M,A
        MOV     A,D
        ANI     0FH             ; the digit going on to the next
        INX     H
        DCR     B
        JNZ     SHIF1
        POP     H
        POP     D
        ORA     A
        RET

; Clears the long number at DE. Changes A and B.
ZERO:   PUSH    D
        XRA     A
        MVI     B,SIZE
ZERO1:  STAX    D
        INX     D
        DCR     B
        JNZ     ZERO1
        POP     D
        RET

FIRST:  DB      '  ? ',0
BYMSG:  DB      '  x ',0
OVMSG:  DB      '  / ',0
ADMSG:  DB      '  + ',0
SUMSG:  DB      '  - ',0

        INCLUDE lib/arith.inc
        INCLUDE lib/serial.inc
        INCLUDE lib/print.inc
        INCLUDE lib/getline.inc

ASKED:  DS      2               ; the prompt, in case it must be asked again
NUM1:   DS      SIZE+1
NUM2:   DS      SIZE
        DS      64
STACK:
        END
