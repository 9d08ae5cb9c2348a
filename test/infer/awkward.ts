import fc from 'fast-check';

/** Names that mean something to C, to the wrapper format or to a file system, and names that meet each other. */
export const NAMES =
  `a A b item Item ITEM var Const wrapper object description name dump remark inst validate value content
  int class NULL digit nan aux a-b a_b a.b a_attr größe grosse 名前 u540du524d _ __proto__ constructor hile`.split(
    /\s+/,
  );

export const VALUES = [
  ...['0', '1', '-7', ' 12 ', '2147483648', '9007199254740993', '12345678901234567890', '007', '+5', '-0'],
  ...['1.10', '.5', '1e3', '1e999', '1.2.3', 'true', 'FALSE', '', ' ', 'x', 'é€😀', '<&">', 'a\nb', '*/ ??/ %s \\'],
];

export const name = fc.constantFrom(...NAMES);
