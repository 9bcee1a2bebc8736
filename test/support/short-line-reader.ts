/** Takes lines as 8K BASIC does: it echoes 71 characters, and rings the bell for each one after. */
export const SHORT_LINE_READER = `
LINE:   MVI     B,71
KEY:    IN 10H ! RRC ! JNC KEY
        IN      11H
        CPI     13
        JZ      DONE
        DCR     B
        JP      ECHO
        INR     B
        MVI     A,7
ECHO:   OUT     11H
        JMP     KEY
DONE:   OUT     11H
        MVI     A,10
        OUT     11H
        JMP     LINE
`;

export const lineOf = (number, length) => `${number} REM `.padEnd(length, 'X');
