; Clock: A big digital clock that keeps time by counting interrupts.
; To play: Type six digits, such as 235955, to set the hours, minutes and
; seconds. The clock runs on while you type. Backspace takes a digit back.
;
; The 60 Hz clock interrupts on level 1, and its handler does all of the
; timekeeping, so no time is lost however long the drawing takes. Keys
; interrupt on level 2. The main loop draws what has changed, and halts.
;
; The time is kept in BCD, a decimal digit in each half of a byte: 59 is 59H.
; DAA keeps it so after adding, and no division is needed to show it.
;
; toggle80: --irq rtc=1 --irq 2sio=2 --baud 19200

        INCLUDE lib/ports.inc

HERTZ   EQU     60
BLANK   EQU     10              ; the shape after 9 in FONT

        ORG     0
        JMP     START
        ORG     10Q             ; RST 1
        JMP     TICK
        ORG     20Q             ; RST 2
        JMP     KEYIN

; The clock's handler. Each of seconds, minutes and hours that reaches its
; limit goes back to 0 and carries into the next.
TICK:   PUSH    PSW
        PUSH    H
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LXI     H,TICKS
        DCR     M
        JNZ     TICK1
        MVI     M,HERTZ
        MVI     A,60H
        CALL    COUNT
        MVI     A,60H
        CZ      COUNT
        MVI     A,24H
        CZ      COUNT
        MVI     A,1
        STA     STALE
TICK1:  POP     H
        POP     PSW
        EI
        RET

; Steps HL back a byte and adds 1 there. If that makes A, it wraps round to 0
; and sets the zero flag.
COUNT:  PUSH    B
        MOV     B,A
        DCX     H
        MOV     A,M
        ADI     1
        DAA                     ; 09H+1 is 0AH, which DAA makes 10H
        MOV     M,A
        SUB     B
        POP     B
        RNZ
        MOV     M,A
        RET

; Starts the clock at noon.
START:  DI
        LXI     SP,STACK
        CALL    KEYON
        LXI     H,SHOWN
        MVI     B,6
STAR1:  MVI     M,BLANK
        INX     H
        DCR     B
        JNZ     STAR1
        MVI     B,12H
        LXI     D,0
        CALL    ADOPT
        CALL    SCENE
        CALL    FORGET

; The main loop.
MAIN:   DI                      ; nothing must slip in between look and halt
        LDA     STALE
        ORA     A
        JNZ     MAIN1
        CALL    TAKE
        JNZ     MAIN2
        EI                      ; takes effect only once the HLT has begun
        HLT
        JMP     MAIN
MAIN1:  CALL    SHOW
        DI
        CALL    TAKE            ; keys get a turn even on a very slow line
MAIN2:  EI
        CNZ     KEY
        JMP     MAIN

; Acts on key A. Only digits and Backspace mean anything.
KEY:    LXI     H,TYPED
        CPI     BS
        JNZ     KEY1
        DCR     M
        JP      ECHO
        INR     M
        RET
KEY1:   SUI     '0'
        CPI     10
        RNC
        INR     M
        MOV     E,M
        MVI     D,0
        DAD     D               ; ENTRY comes straight after TYPED
        MOV     M,A
        MOV     A,E
        CPI     6
        JC      ECHO
        LXI     H,ENTRY
        CALL    PACK
        MOV     B,A
        CPI     24H
        JNC     REFUSE
        CALL    PACK
        MOV     D,A
        CPI     60H
        JNC     REFUSE
        CALL    PACK
        MOV     E,A
        CPI     60H
        JNC     REFUSE
        CALL    ADOPT
        CALL    FORGET
        CALL    SAY
        DB      ESC,'[21;33H',ESC,'[92mThe time is set.',0
        RET

; Says that the digits are not a time.
REFUSE: CALL    FORGET
        CALL    SAY
        DB      BELL,ESC,'[21;20H',ESC,'[91m'
        DB      'No such time: 23:59:59 is the latest one.',0
        RET

; Packs the two digits at HL into A, and steps past them.
PACK:   MOV     A,M
        RLC
        RLC
        RLC
        RLC
        INX     H
        ORA     M
        INX     H
        RET

; Sets the time to B hours, D minutes and E seconds, from this very moment.
ADOPT:  DI                      ; a tick must not see half of the new time
        LXI     H,TIME
        MOV     M,B
        INX     H
        MOV     M,D
        INX     H
        MOV     M,E
        INX     H
        MVI     M,HERTZ
        MVI     A,VION+CLKON+CLKRS+CLKOK
        OUT     VI
        STA     STALE
        EI
        RET

; Throws away the digits typed, and goes on into ECHO.
FORGET: XRA     A
        STA     TYPED

; Shows the digits typed so far, and wipes any message.
ECHO:   CALL    SAY
        DB      ESC,'[21H',ESC,'[0m',ESC,'[K',ESC,'[19;53H',ESC,'[93m',0
        LXI     H,TYPED
        MOV     C,M
        MVI     B,3
ECHO1:  CALL    ECHO2
        CALL    ECHO2
        DCR     B
        RZ
        MVI     A,':'
        CALL    PUTCH
        JMP     ECHO1
ECHO2:  INX     H
        MOV     A,M
        ADI     '0'
        DCR     C
        JP      PUTCH
        MVI     A,'-'
        JMP     PUTCH

; Brings the big digits up to date. It is entered with interrupts off, so as
; to copy all three bytes from the same second.
SHOW:   XRA     A
        STA     STALE
        LDA     TIME
        LHLD    TIME+1
        EI
        PUSH    H
        LXI     H,SHOWN
        MVI     E,6
        CALL    PAIR
        POP     B
        PUSH    B
        MOV     A,C
        CALL    PAIR
        POP     PSW             ; the seconds drop into A; on into PAIR

; Draws the two digits in A at column E, and moves E and HL to the next pair.
PAIR:   PUSH    PSW
        RRC
        RRC
        RRC
        RRC
        CALL    DIGIT
        POP     PSW
        CALL    DIGIT
        MOV     A,E
        ADI     6               ; room for a colon
        MOV     E,A
        RET

; Changes the digit at column E from the one at HL to the low half of A,
; drawing only the rows in which they differ. Moves E and HL on.
DIGIT:  ANI     0FH
        MOV     B,M
        MOV     M,A
        INX     H
        PUSH    H
        CALL    SHAPE
        PUSH    H
        MOV     A,B
        CALL    SHAPE
        POP     B               ; BC is the new shape, and HL the old
        MVI     D,8
DIGI1:  LDAX    B
        CMP     M
        CNZ     STRIP
        INX     B
        INX     H
        INR     D
        MOV     A,D
        CPI     8+7
        JC      DIGI1
        POP     H
        MOV     A,E
        ADI     10
        MOV     E,A
        RET

; Points HL at the shape of digit A.
SHAPE:  MOV     L,A
        ADD     A
        ADD     A
        ADD     A
        SUB     L               ; seven bytes each
        PUSH    D
        MOV     E,A
        MVI     D,0
        LXI     H,FONT
        DAD     D
        POP     D
        RET

; Draws the bits of A at row D, column E, as spaces on coloured paper. The
; paper is changed only where a bit differs from the one before.
STRIP:  PUSH    B
        PUSH    H
        MOV     C,A
        CALL    GOTO
        MVI     B,8
        MOV     A,C
        CMA                     ; so that the first bit counts as a change
STRI1:  XRA     C
        JP      STRI3
        LXI     H,DARK
        MOV     A,C
        ORA     A
        JP      STRI2
        LXI     H,LIT
STRI2:  CALL    PUTS
STRI3:  MVI     A,' '
        CALL    PUTCH
        MOV     H,C
        MOV     A,C
        ADD     A
        MOV     C,A
        MOV     A,H
        DCR     B
        JNZ     STRI1
        POP     H
        POP     B
        RET

; Draws everything that does not change.
SCENE:  CALL    CLS
        CALL    SAY
        DB      ESC,'(B',ESC,'[3;36H',ESC,'[96mC L O C K'
        DB      ESC,'[19;20H',ESC,'[37mType six digits to set the time'
        DB      ESC,'[94m',0
        LXI     B,11*256+76
        LXI     D,5*256+2
        CALL    FRAME
        CALL    SAY
        DB      ESC,'[46m',ESC,'[10;27H  ',ESC,'[12;27H  '
        DB      ESC,'[10;53H  ',ESC,'[12;53H  ',0
        RET

LIT:    DB      ESC,'[106m',0
DARK:   DB      ESC,'[m',0

; Seven rows for each digit, with the leftmost dot in the high bit.
FONT:   DB      07EH,0C3H,0C3H,0C3H,0C3H,0C3H,07EH
        DB      018H,078H,018H,018H,018H,018H,07EH
        DB      07EH,0C3H,003H,07EH,0C0H,0C0H,0FFH
        DB      07EH,0C3H,003H,03EH,003H,0C3H,07EH
        DB      0C3H,0C3H,0C3H,0FFH,003H,003H,003H
        DB      0FFH,0C0H,0C0H,0FEH,003H,0C3H,07EH
        DB      07EH,0C0H,0C0H,0FEH,0C3H,0C3H,07EH
        DB      0FFH,003H,006H,00CH,018H,018H,018H
        DB      07EH,0C3H,0C3H,07EH,0C3H,0C3H,07EH
        DB      07EH,0C3H,0C3H,07FH,003H,003H,07EH
        DB      0,0,0,0,0,0,0

        INCLUDE lib/serial.inc
        INCLUDE lib/print.inc
        INCLUDE lib/screen.inc
        INCLUDE lib/frame.inc
        INCLUDE lib/keyqueue.inc

TIME:   DS      3               ; hours, minutes and seconds
TICKS:  DS      1               ; until the next second; must follow TIME
STALE:  DS      1               ; not 0 if the screen is out of date
SHOWN:  DS      6               ; the digits on the screen
TYPED:  DS      1               ; how many digits ENTRY holds
ENTRY:  DS      6
        DS      64
STACK:
        END
