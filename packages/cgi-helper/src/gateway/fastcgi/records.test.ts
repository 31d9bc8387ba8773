import fc from "fast-check";
import { expect, test } from "vitest";
import { decodePairs, encodeRecords, MalformedRecord, RecordReader } from "./records.ts";

const seeded = { seed: 7, numRuns: 500 };
const bytes = fc.uint8Array({ maxLength: 300 }).map((array) => Buffer.from(array));

test("records come out as they went in, however the bytes are cut and padded", () =>
  fc.assert(
    fc.property(
      fc.array(fc.record({ type: fc.nat(255), id: fc.nat(65_535), content: bytes })),
      fc.integer({ min: 1, max: 40 }),
      fc.nat(255),
      (records, size, padding) => {
        const wire = Buffer.concat(
          records.flatMap(({ type, id, content }) => {
            const [header] = encodeRecords(type, id, content);
            header[6] = padding;
            return [header, content, Buffer.alloc(padding)];
          }),
        );
        const reader = new RecordReader();
        const read = [];
        for (let at = 0; at < wire.length; at += size)
          read.push(...reader.read(wire.subarray(at, at + size)));
        expect(read).toEqual(records);
      },
    ),
    seeded,
  ));

test("long content is spread over several records", () => {
  const records = new RecordReader().read(Buffer.concat(encodeRecords(6, 1, Buffer.alloc(140_000))));
  expect(records.map(({ content }) => content.length)).toEqual([65_535, 65_535, 8930]);
});

test("pairs are read with lengths of one byte and of four", () => {
  const text = fc.string({ unit: "binary", maxLength: 100, size: "max" });
  const length = ({ length: n }) => Buffer.from(n < 128 ? [n] : [128, 0, n >> 8, n & 255]);
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text)), (pairs) => {
      const wire = pairs
        .map((pair) => pair.map((part) => Buffer.from(part)))
        .flatMap((pair) => [...pair.map(length), ...pair]);
      expect(decodePairs(Buffer.concat(wire))).toEqual(pairs);
    }),
    { ...seeded, numRuns: 100 },
  );
});

test("any bytes give a result or a MalformedRecord", () =>
  fc.assert(
    fc.property(bytes, (garbage) => {
      for (const parse of [
        () => decodePairs(garbage),
        () => new RecordReader().read(Buffer.concat([Buffer.from([1]), garbage])),
      ]) {
        let outcome;
        try {
          outcome = Array.isArray(parse());
        } catch (error) {
          outcome = error instanceof MalformedRecord;
        }
        expect(outcome).toBe(true);
      }
    }),
    seeded,
  ));
