import fc from "fast-check";
import { expect, test } from "vitest";
import { decodePairs, MalformedRecord, RecordReader, recordsLength, writeRecords } from "./records.ts";

const seeded = { seed: 7, numRuns: 500 };
const bytes = fc.uint8Array({ maxLength: 300 }).map((array) => Buffer.from(array));

function encodeRecords(type, id, content) {
  const wire = Buffer.alloc(recordsLength(content));
  expect(writeRecords(wire, 0, type, id, content)).toBe(wire.length);
  return wire;
}

test("records come out as they went in, however the bytes are cut and padded", () =>
  fc.assert(
    fc.property(
      fc.array(fc.record({ type: fc.nat(255), id: fc.nat(65_535), content: bytes })),
      fc.integer({ min: 1, max: 40 }),
      fc.nat(255),
      (records, size, padding) => {
        const wire = Buffer.concat(
          records.flatMap(({ type, id, content }) => {
            const record = encodeRecords(type, id, content);
            record[6] = padding;
            return [record, Buffer.alloc(padding)];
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
  const records = new RecordReader().read(encodeRecords(6, 1, Buffer.alloc(140_000)));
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
      expect(decodePairs(Buffer.concat(wire))).toEqual(Object.fromEntries(pairs));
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
          outcome = typeof parse() === "object";
        } catch (error) {
          outcome = error instanceof MalformedRecord;
        }
        expect(outcome).toBe(true);
      }
    }),
    seeded,
  ));
