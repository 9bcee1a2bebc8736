; Big BASIC: A full BASIC, for the games of 1975.
; To play: Type PRINT SQR(2), or numbered lines and then RUN, or open a .bas
; file. LIST shows the program and NEW forgets it. Ctrl-C stops it.
;
; toggle80: --console 2sio --irq 2sio=7 --irq rtc=6 --ticks 60
;
; An interpreter spends its time finding things out: which word is this, what
; are these digits worth, where is that variable, where is line 100? This one
; finds out once. As a line is typed it is crunched into tokens, a byte for
; each word or sign. A name, a number or a line number becomes a token and the
; address of a symbol, which holds its value. To run a program is then only to
; fetch a token and jump through a table.
;
; Read the files in the order below. Three habits hold throughout:
;
;   HL points at the next token. A routine that needs HL for something else
;      leaves that pointer in PTR, where an error will look for its place.
;   BCDE holds a number: see float.inc. A string is DE, pointing at its
;      descriptor: see heap.inc. Where it may be either, carry means a string.
;   A routine may change any register, unless it says that it keeps it.

        INCLUDE lib/ports.inc
        INCLUDE lib/video.inc

; Starting, and talking to the terminal.
        INCLUDE bigbasic/start.inc
        INCLUDE bigbasic/terminal.inc
        INCLUDE bigbasic/getline.inc
        INCLUDE bigbasic/errors.inc

; From text to tokens, and back.
        INCLUDE bigbasic/words.inc
        INCLUDE bigbasic/statements.inc
        INCLUDE bigbasic/match.inc
        INCLUDE bigbasic/crunch.inc
        INCLUDE bigbasic/names.inc
        INCLUDE bigbasic/symbols.inc
        INCLUDE bigbasic/program.inc
        INCLUDE bigbasic/list.inc

; Running.
        INCLUDE bigbasic/run.inc
        INCLUDE bigbasic/loops.inc
        INCLUDE bigbasic/events.inc
        INCLUDE bigbasic/expressions.inc
        INCLUDE bigbasic/variables.inc
        INCLUDE bigbasic/arrays.inc
        INCLUDE bigbasic/deffn.inc
        INCLUDE bigbasic/heap.inc
        INCLUDE bigbasic/strings.inc

; Getting things in and out.
        INCLUDE bigbasic/print.inc
        INCLUDE bigbasic/using.inc
        INCLUDE bigbasic/figures.inc
        INCLUDE bigbasic/input.inc
        INCLUDE bigbasic/tapes.inc
        INCLUDE bigbasic/hardware.inc
        INCLUDE bigbasic/dazzler.inc
        INCLUDE bigbasic/draw.inc

; Arithmetic.
        INCLUDE bigbasic/float.inc
        INCLUDE bigbasic/add.inc
        INCLUDE bigbasic/multiply.inc
        INCLUDE bigbasic/integers.inc
        INCLUDE bigbasic/parse.inc
        INCLUDE bigbasic/format.inc
        INCLUDE bigbasic/powers.inc
        INCLUDE bigbasic/angles.inc
        INCLUDE bigbasic/random.inc
        INCLUDE bigbasic/constants.inc

        INCLUDE bigbasic/bytes.inc
        INCLUDE bigbasic/memory.inc

        END     0
