/** What each picture in docs/pictures/ shows. */
import { SCREEN_FOREGROUND } from "../../../src/hosts/browser/palette";

export interface Scene {
  readonly editor: string;
  readonly files?: Readonly<Record<string, string>>;
  /** The command line. */
  readonly words?: readonly string[];
  /** A lesson of the editor's course, in place of files. */
  readonly lesson?: number;
  readonly keys: string;
  /** The colour of plain text. */
  readonly phosphor: string;
  /** The editor's title, machine and year unless given. */
  readonly title?: string;
  readonly note?: string;
}

const WHITE = SCREEN_FOREGROUND;
const GREEN = "#7cf08e";
const AMBER = "#ffc24d";

const LETTER = `Dear Aunt,

We reached the island on Tuesday, an hour ahead of the tide. The road is
a line of posts across the sand, with a hut on stilts halfway for people
who have misread the timetable. We did not need it. Not quite.

The cottage has one chair, two kettles and a shelf of books about moss.
From the kitchen I can see the lighthouse, and from the lighthouse, I am
told, the keeper can see what we are having for supper.

A heron stands at the end of the garden every morning. He has the air of
someone waiting for a bus, and I have started to feel that I should tell
him there isn't one.

Do come in June. Bring boots, and a second chair.

With love,
your niece
`;

const PROGRAM = `/* Prints the height of the tide, hour by hour. */
#include <math.h>
#include <stdio.h>

#define PERIOD 12.42 /* hours from one high water to the next */

static double height(double hour)
{
    return 2.6 + 2.1 * cos(2 * M_PI * hour / PERIOD);
}

int main(void)
{
    for (int hour = 0; hour < 24; hour++) {
        const char *road = height(hour) < 1.8 ? "open" : "under water";
        printf("%02d:00  %.1f m  %s\\n", hour, height(hour), road);
    }
    return 0;
}
`;

const ASSEMBLY = `; BELL.M68 - rings the ship's bell for the hour of the watch

\tSEARCH\tSYS
\tSEARCH\tSYSSYM

BELL:\tGTDEC\t\t\t\t; how many half hours?
\tAND\t#7,D1\t\t\t; a watch has eight
\tMOV\tD1,D2

RING:\tMOVB\t#7,D1\t\t\t; the bell character
\tTTY\t\t\t\t; ding
\tSLEEP\t#5000.\t\t\t; let it fade
\tDBF\tD2,RING\t\t\t; and again

\tTYPECR\t<All's well.>
\tEXIT

\tEND
`;

const LEDGER = `! FERRY.BAS - the day's takings

MAP1 CROSSING
     MAP2 PEOPLE,F
     MAP2 BICYCLES,F
     MAP2 SHEEP,F

START:
     INPUT "People, bicycles, sheep? ", PEOPLE, BICYCLES, SHEEP
     IF PEOPLE = 0 THEN GOTO DONE
     FARE = PEOPLE * 1.50 + BICYCLES * .40 + SHEEP * .25
     TOTAL = TOTAL + FARE
     PRINT "That will be "; FARE USING "$$##.##"
     GOTO START

DONE:
     PRINT "Today: "; TOTAL USING "$$###.##"
     END
`;

const LOG = `LIGHTHOUSE LOG, second week of March

  day        wind       sky         lamp lit   remarks
  ---------  ---------  ----------  --------   -------------------------
  Monday     SW 4       showers     18:02      polished the lens
  Tuesday    SW 6       rain        17:55      visitors, rather damp
  Wednesday  W 8        gale        17:40      lost a bucket
  Thursday   NW 5       bright      18:09      bucket seen at sea
  Friday     N 2        clear       18:12      forty geese, going north
  Saturday   calm       fog         all day    horn every two minutes
  Sunday     SE 3       haze        18:15      the bucket has come back

Stores wanted by the next boat:

  lamp oil, 40 gallons
  wicks, 2 dozen
  tea, as much as will fit
  a longer rope for the bucket
`;

const RECIPE = `LIGHTHOUSE SODA BREAD

    500 g    flour, half of it wholemeal
    1 tsp    bicarbonate of soda
    1 tsp    salt
    400 ml   buttermilk
    a few    oats, for the top

Heat the oven as hot as it will go. Stir the dry things together, pour
in the buttermilk, and stop stirring sooner than feels right.

Shape a round, and cut a deep cross in it. Bake for as long as it takes
to climb the tower, wind the clockwork and come down again: about forty
minutes. It is done when it sounds hollow.

Eat it the same day. The gulls will not wait longer than that.
`;

const STORY =
  [
    "THE LAST CROSSING",
    "The ferry left at dusk with nine passengers, a piano and a goat. Nobody had bought a ticket for the goat, and " +
      "nobody would admit to the piano. Halfway over, the fog came down so softly that the mate mistook it for his " +
      "own spectacles, and took them off to wipe them.",
    "It was the schoolteacher who thought of playing. If the harbour could hear them, she said, it would ring its " +
      "bell, and they could steer by that. She knew only one waltz, and only the first half of it.",
    "They came in at ten past nine, in three-four time, to find the whole village on the quay. Several people were " +
      "dancing. The harbour master, who had been ringing for an hour, asked only to be told how the tune ended.",
    "The goat went ashore first, and has lived there ever since.",
  ].join("\n\n") + "\n";

const GAME = `10 REM *** LIGHTHOUSE ***
20 SCREEN 128
30 RECT 0,0,319,199,0
40 RECT 0,160,319,199,6 : REM THE SEA
50 RECT 150,70,169,165,1 : REM THE TOWER
60 FOR Y=80 TO 150 STEP 28
70 : RECT 150,Y,169,Y+12,2
80 NEXT Y
90 REM SWEEP THE BEAM
100 FOR X=0 TO 319 STEP 4
110 : LINE 160,62,X,10,7
120 : FOR T=1 TO 60 : NEXT T
130 : LINE 160,62,X,10,0
140 NEXT X
150 GET K$ : IF K$="" THEN 100
160 PRINT "GOOD NIGHT, KEEPER"
`;

function opening(name: string, text: string): Pick<Scene, "files" | "words"> {
  return { files: { [name]: text }, words: [name] };
}

export const SCENES: Readonly<Record<string, Scene>> = {
  pico: {
    editor: "pico",
    phosphor: WHITE,
    ...opening("letter.txt", LETTER),
    keys: "<C-w>A heron<Enter><C-^><C-w> He has<Enter>",
  },
  nano: { editor: "nano", phosphor: WHITE, ...opening("tide.c", PROGRAM), keys: "<M-n><C-f>under water<Enter>" },
  vue: {
    editor: "vue",
    phosphor: GREEN,
    ...opening("BELL.M68", ASSEMBLY),
    keys: `${"<Down>".repeat(9)}<C-p>${"<Down>".repeat(3)}<C-p>`,
  },
  alphaxed: {
    editor: "alphaxed",
    phosphor: AMBER,
    ...opening("FERRY.BAS", LEDGER),
    keys: "<Esc>SPLIT<Enter><Esc><C-_>W<C-e><C-k><C-k>",
  },
  qed: {
    editor: "qed",
    phosphor: GREEN,
    ...opening("log", LOG),
    keys: `<Enter>${"<Down>".repeat(6)}<F7><Down><F7><KPPlus>g/bucket/s/bucket/good &/`,
  },
  xed: {
    editor: "xed",
    phosphor: WHITE,
    ...opening("bread.txt", RECIPE),
    keys: `${"<Down>".repeat(13)}<Esc>#Fforty<Esc>fifty`,
  },
  ved: { editor: "ved", phosphor: AMBER, ...opening("crossing", STORY), keys: "<M-r>goat<Enter>donkey" },
  x16edit: { editor: "x16edit", phosphor: WHITE, ...opening("BEAM.BAS", GAME), keys: "<C-f>SWEEP<Enter>" },
  menu: {
    editor: "vue",
    phosphor: GREEN,
    ...opening("BELL.M68", ASSEMBLY),
    keys: "<S-F12><Down><Down>",
    title: "retroed's menu",
    note: "Shift-F12, in every editor",
  },
  lesson: {
    editor: "vue",
    phosphor: AMBER,
    lesson: 6,
    keys: "<Enter><C-p><F12>hint<Enter>",
    title: "A lesson",
    note: "retroed --as=vue --tutor",
  },
};
