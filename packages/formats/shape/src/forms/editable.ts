// JSON and CSV give each slider twice, as a position and as a value, and people edit either. The value at the time of
// export stands beside them, to tell which.
import { GridlensError } from "@gridlens/core";
import type { Avatar } from "../avatar/avatar.ts";
import { titleOf } from "../edit/find-param.ts";
import { setValues } from "../edit/values.ts";
import { valueAtSlider, valueToSlider } from "../maths/scales.ts";
import type { Shape, ShapeParam } from "../shape.ts";

/** A param as JSON and CSV hold it. */
export interface EditableParam {
  id: number;
  name?: string;
  slider?: number;
  value?: number;
  u8?: number;
  exportedValue?: number;
  line?: number;
  assumed?: true;
}

export function toEditable({ id, value, u8, name }: ShapeParam, avatar: Avatar): EditableParam & { label?: string } {
  const rules = avatar.params.get(id);
  if (!rules?.isSlider) return { id, name: rules?.name ?? name, label: rules?.label, value, u8 };
  return {
    id,
    name: rules.name,
    label: rules.label,
    slider: valueToSlider(rules, value),
    value,
    u8,
    exportedValue: value,
  };
}

function meantValue({ id, slider, value, exportedValue, line }: EditableParam, avatar: Avatar): number {
  const rules = avatar.params.get(id);
  if (!rules || slider === undefined) {
    if (value !== undefined) return value;
    throw new GridlensError("malformed", `${rules ? titleOf(rules) : `the unknown param ${id}`} has no value`, {
      line,
    });
  }
  if (!Number.isInteger(slider) || slider < 0 || slider > 100) {
    const message = `the slider of ${titleOf(rules)} is ${slider}, and a slider is a whole number from 0 to 100`;
    throw new GridlensError("malformed", message, { line });
  }
  const agrees = (other: number | undefined): boolean => other !== undefined && valueToSlider(rules, other) === slider;
  if (value !== undefined && (agrees(value) || agrees(exportedValue))) return value;
  if (value === undefined || value === exportedValue) return valueAtSlider(rules, slider);
  const message = `${titleOf(rules)} has the slider ${slider} and the value ${value}, which disagree; remove one of them`;
  throw new GridlensError("ambiguous", message, { line });
}

/** The shape that edited params mean, with the driven params following whatever was changed. */
export function fromEditable(shape: Omit<Shape, "params">, rows: EditableParam[], avatar: Avatar): Shape {
  const edits = new Map<number, number>();
  const params = rows.map((row): ShapeParam => {
    const { id, u8, name, line, assumed } = row;
    const value = meantValue(row, avatar);
    const before = row.exportedValue ?? row.value ?? value;
    if (value === before) edits.delete(id);
    else edits.set(id, value);
    return { id, value: before, u8, name, line, ...(assumed && { assumed }) };
  });
  return setValues({ ...shape, params }, edits, avatar);
}
