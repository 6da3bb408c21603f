import * as paths from "../../src/editor/paths";

const { raw } = String;

afterEach(() => paths.setWindowsManner(false));

test.each([
  ["a", ".", "a"],
  ["/", "/", "/"],
  ["/a", "/", "a"],
  ["a/b//", "a", "b"],
  [raw`C:\a\b`, ".", raw`C:\a\b`],
])("on Unix, %s is in %s", (path, folder, name) => {
  expect([paths.folderOf(path), paths.baseName(path)]).toEqual([folder, name]);
});

describe("on Windows", () => {
  beforeEach(() => paths.setWindowsManner(true));

  test.each([
    [raw`Z:\dir\t.txt`, raw`Z:\dir`, "t.txt"],
    [raw`Z:\t.txt`, "Z:\\", "t.txt"],
    ["Z:\\", "Z:\\", "Z:\\"],
    ["z:t.txt", "z:", "t.txt"],
    [raw`dir/sub\t`, "dir/sub", "t"],
    [raw`\\host\share\t`, "\\\\host\\share\\", "t"],
    [raw`\\host\share`, raw`\\host\share`, raw`\\host\share`],
    [raw`\\?\C:\t`, "\\\\?\\C:\\", "t"],
  ])("%s is in %s", (path, folder, name) => {
    expect([paths.folderOf(path), paths.baseName(path)]).toEqual([folder, name]);
  });

  test("joining keeps the kind of separator, and a root starts anew", () => {
    expect(paths.joinPath(raw`C:\a`, "b")).toBe(raw`C:\a\b`);
    expect(paths.joinPath("/home", "b")).toBe("/home/b");
    expect(paths.joinPath("z:", "b")).toBe("z:b");
    expect(paths.joinPath("a", raw`D:\b`, "c")).toBe(raw`D:\b\c`);
    expect(paths.expandHome(raw`~\a`, raw`C:\me`)).toBe(raw`C:\me\a`);
    expect(paths.withExtension(raw`C:\a.b\NOTE`, "bak")).toBe(raw`C:\a.b\NOTE.BAK`);
  });

  test("nothing leads above a root, and case does not count", () => {
    expect(paths.tidyPath(raw`\\host\share\a\..\..\b/c`)).toBe(raw`\\host\share\b\c`);
    expect([raw`c:\A\b`, raw`C:\a`, raw`C:\ab`].map((path) => paths.isInside(path, raw`C:\a`))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([
    ["dir/t.txt", raw`dir\t.txt`],
    ["a & b", '"a & b"'],
    ["%PATH%.txt", '""%"PATH"%".txt"'],
    ["-a b\\", raw`".\-a b\\"`],
  ])("%s is quoted for cmd as %s", (path, quoted) => {
    expect(paths.quotePath(path)).toBe(quoted);
  });
});
