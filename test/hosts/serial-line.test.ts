import { parseBaud, SerialLine } from "../../src/hosts/serial-line";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function lineAt(baud: number) {
  const received = { text: "" };
  const line = new SerialLine(baud, (bytes) => (received.text += Buffer.from(bytes).toString()));
  const after = (milliseconds: number) => (jest.advanceTimersByTime(milliseconds), received.text);
  return { line, after };
}

test.each([300, 9600, 115200])("%i baud carries a tenth as many bytes a second, also after a rest", (baud) => {
  const { line, after } = lineAt(baud);
  after(5000);
  line.send(Buffer.alloc(baud, "x"));
  expect(after(4000).length / baud).toBeCloseTo(0.4, 2);
  expect(after(6100).length).toBe(baud);
});

test("screens that are outdated before the line is free are never made", () => {
  const { line, after } = lineAt(300);
  for (const screen of ["first ", "second ", "third"]) line.sendLatest(() => Buffer.from(screen));
  expect(after(1000)).toBe("first third");
});

test("flushing delivers what is on its way, and leaves no timer", () => {
  const { line, after } = lineAt(300);
  line.send(Buffer.from("begun"));
  line.sendLatest(() => Buffer.from("not begun"));
  line.flush();
  expect([jest.getTimerCount(), after(1000)]).toEqual([0, "begun"]);
});

test.each(["", "0", "fast", "-300", "9600.5", "1e9"])("%j is no speed", (text) => {
  expect(() => parseBaud(text)).toThrow("whole number from 50");
});
