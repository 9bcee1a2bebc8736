; The first page of memory, starting up, and the prompt.

        ORG     0
        DI
        JMP     START

        ORG     30H             ; RST 6
        JMP     TICK
        ORG     38H             ; RST 7
        JMP     KEYIN

        ORG     73              ; where Altair programs expect it
USRAT:  DW      NOUSR           ; the routine that USR calls

        ORG     100H            ; below here is room for such routines
WARM:   DB      0               ; after the first start, RESET keeps the program

START:  LXI     SP,TRAIL        ; the buffers will do for a stack at first
        MVI     A,TTYRS
        OUT     TTYS
        MVI     A,TTY8N
        OUT     TTYS
        LDA     WARM            ; has it started before?
        ORA     A
        JNZ     AGAIN
        LXI     H,VARS
        LXI     B,TOKENS-VARS
        CALL    ZEROS
        LXI     H,TEMPS
        SHLD    TMPTOP
        MVI     A,72
        CALL    SETWID
        CALL    INDEX
        CALL    SEED
        CALL    MEASUR
        CALL    FORGET
        MVI     A,1
        STA     WARM
AGAIN:  CALL    WIPE            ; RESET comes here too
        XRA     A
        STA     TAPING
        CALL    SAY
        DB      CR,LF,'TOGGLE80 BIG BASIC',CR,LF,0
        CALL    UNUSED
        CALL    PUTNUM
        CALL    SAY
        DB      ' BYTES FREE',0

; Whatever has been going on ends here. The stack is left as it is, for CONT.
READY:  CALL    WIRE
        CALL    FRESH
        CALL    SAY
        DB      'OK',CR,LF,0
PROMPT: LXI     H,LINE
        CALL    GETLN
        JC      READY
        CALL    FIRST           ; blank, a command, or a numbered line?
        JZ      PROMPT
        JNC     DIRECT
        CALL    TIDY
        CALL    FILE
        JMP     PROMPT

; A line with no number is crunched like any other, and run where it lies.
DIRECT: CALL    CHKLEN
        CALL    DISOWN
        LXI     H,LINE
        CALL    CRUNCH
        CALL    CLOCK
        LXI     H,TOKENS+HEADER
        JMP     STATE

; Sets the ports as BASIC needs them, with the clock off.
WIRE:   MVI     A,TTY8N+RXINT
        OUT     TTYS
        MVI     A,VION+CLKOK
        OUT     VI
        LXI     H,0
        SHLD    PTR
        SHLD    MARK
        XRA     A
        STA     BROKEN
        STA     SOURCE
        STA     TAPING
        EI
        RET

; Finds the end of RAM, a page at a time. The last 2K are for the Dazzler.
MEASUR: LXI     H,PROGRM
MEAS1:  MOV     A,M             ; RAM is whatever keeps a changed byte
        CMA
        MOV     M,A
        CMP     M
        CMA
        MOV     M,A
        JNZ     MEAS2
        INR     H
        JNZ     MEAS1
MEAS2:  MOV     A,H             ; H is the first page that is not RAM
        SUI     8
        ANI     0FEH
        MOV     H,A
        SHLD    TOP
        CPI     (PROGRM SHR 8)+8
        RNC
        CALL    SAY
        DB      'BIG BASIC NEEDS 24K OF RAM',CR,LF,0
        DI
        HLT
