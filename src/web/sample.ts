/** The text that a first visit opens. It has the word that the key card's tasks search for. */
export const SAMPLE_NAME = "tides.txt";

/** Its lines are short enough for a phone. */
export const SAMPLE_TEXT = `THE CAUSEWAY

Twice a day the tide goes out,
and the island has a road.
Twice a day the tide comes in,
and it has none.

The baker crosses at six with the bread.
The post crosses when it can. The heron,
who keeps no timetable, is never late.

  low water     05:52   18:17
  high water    12:04   00:29

This text is yours to change. Choose
another editor, and it follows you there.
If you get lost, press the Menu key below.
`;
