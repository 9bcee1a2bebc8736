; Frames in the VT100's line-drawing set. It needs screen.inc.

; Draws a frame with its top left corner at row D and column E, round a space
; of B rows and C columns. Changes A, B, D and HL.
FRAME:  CALL    SAY
        DB      ESC,'(0',0      ; from here, small letters print as lines
        LXI     H,'l'*256+'k'   ; the top corners
        CALL    RULE
SIDES:  CALL    GOTO
        CALL    SAY
        DB      'x',ESC,'[',0
        MVI     H,0
        MOV     L,C
        CALL    PUTDE
        CALL    SAY
        DB      'Cx',0          ; ESC [ n C skips n columns
        INR     D
        DCR     B
        JNZ     SIDES
        LXI     H,'m'*256+'j'   ; the bottom corners
        CALL    RULE
        CALL    SAY
        DB      ESC,'(B',0
        RET

; Draws corner H, a line C long and corner L, and moves D down a row.
RULE:   PUSH    B
        CALL    GOTO
        MOV     A,H
        CALL    PUTCH
        MVI     A,'q'
RULE1:  CALL    PUTCH
        DCR     C
        JNZ     RULE1
        POP     B
        INR     D
        MOV     A,L
        JMP     PUTCH
