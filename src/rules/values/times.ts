// Dates, times and durations: their spellings, and their partial order.
import { type Order, order, withoutTrailingZeros } from './decimals.js';

/** XML Schema lets a reader limit the year. Nine digits fit 32 bits. */
const YEAR = String.raw`(?<year>-?(?:[1-9]\d{4,8}|(?!0000)\d{4}))`;
const MONTH = '(?<month>0[1-9]|1[0-2])';
const DAY = String.raw`(?<day>0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(?<hour>[01]\d|2[0-4]):(?<minute>[0-5]\d):(?<second>[0-5]\d)(?:\.(?<fraction>\d+))?`;
const ZONE = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;

const LAYOUTS = {
  dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}`,
  date: `${YEAR}-${MONTH}-${DAY}`,
  time: TIME,
  gYearMonth: `${YEAR}-${MONTH}`,
  gYear: YEAR,
  gMonthDay: `--${MONTH}-${DAY}`,
  gMonth: `--${MONTH}`,
  gDay: `---${DAY}`,
};

export type MomentForm = keyof typeof LAYOUTS;

export const isMomentForm = (form: string): form is MomentForm => Object.hasOwn(LAYOUTS, form);

/** A point on the line of time, in UTC if it has a zone. */
export interface Moment {
  readonly minutes: number;
  /** Two digits, then those of the fraction without trailing zeros: such texts sort as their numbers do. */
  readonly seconds: string;
  readonly zoned: boolean;
}

/** The days from a fixed day to the first of a month, which is counted from January of the year 0. */
function daysBefore(months: number): number {
  const year = Math.floor((months - 2) / 12);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return year * 365 + leapDays + Math.floor((153 * (months - 2 - year * 12) + 2) / 5);
}

const layouts = new Map<MomentForm, RegExp>();

/** The parts of a text, by the names that they have in the layouts. Undefined if it is not spelt as the form asks. */
export function momentFields(form: MomentForm, text: string): Partial<Record<string, string>> | undefined {
  const layout = layouts.get(form) ?? new RegExp(`^${LAYOUTS[form]}${ZONE}$`);
  layouts.set(form, layout);
  return layout.exec(text)?.groups;
}

/** How far east of UTC a zone is, in minutes. */
export function zoneMinutes(zone: string | undefined): number {
  return zone && zone !== 'Z' ? Number(zone.slice(0, 3)) * 60 + Number(zone.charAt(0) + zone.slice(4)) : 0;
}

/** The reader of one form. Fields that the form lacks are those of 1 January 1972, a leap year. */
export function momentReader(form: MomentForm): (text: string) => Moment | undefined {
  return (text) => {
    const fields = momentFields(form, text);
    if (!fields) return undefined;
    const { year = 1972, month = 1, day = 1, hour = 0, minute = 0, second = '00', fraction = '', zone } = fields;
    const months = Number(year) * 12 + Number(month) - 1;
    const days = daysBefore(months) + Number(day) - 1;
    const seconds = second + withoutTrailingZeros(fraction);
    if (days >= daysBefore(months + 1) || (hour === '24' && (minute !== '00' || seconds !== '00'))) return undefined;
    const hours = form === 'time' ? Number(hour) % 24 : Number(hour);
    return {
      minutes: (days * 24 + hours) * 60 + Number(minute) - zoneMinutes(zone),
      seconds,
      zoned: zone !== undefined,
    };
  };
}

/** A moment without a zone may be in any, so it has no order with those of a zone within 14 hours of it. */
export function compareMoments(a: Moment, b: Moment): Order {
  const shifted = (minutes: number): Order => order(a.minutes + minutes, b.minutes) || order(a.seconds, b.seconds);
  if (a.zoned === b.zoned) return shifted(0);
  return shifted(-14 * 60) === shifted(14 * 60) ? shifted(0) : NaN;
}

const DURATION =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(?=\.?\d)(\d*)(?:\.(\d*))?S)?)?$/;
/** Larger fields are valid, but compare as this, which keeps the sums exact. */
const MAX_FIELD = 1e13;
const DAY_SECONDS = 86400;

export interface Duration {
  /** -1, 0 or 1. The other members have no sign. */
  readonly sign: number;
  readonly months: number;
  readonly days: number;
  /** Less than a day. */
  readonly seconds: number;
  readonly fraction: string;
}

export function readDuration(text: string): Duration | undefined {
  const match = DURATION.exec(text);
  if (!match) return undefined;
  const field = (index: number): number => Math.min(Number(match[index] ?? 0), MAX_FIELD);
  const minutes = field(5) * 60 + field(6);
  const rest = (minutes % 1440) * 60 + field(7);
  const months = field(2) * 12 + field(3);
  const days = field(4) + Math.floor(minutes / 1440) + Math.floor(rest / DAY_SECONDS);
  const fraction = withoutTrailingZeros(match[8] ?? '');
  const sign = months + days + rest === 0 && fraction === '' ? 0 : match[1] ? -1 : 1;
  return { sign, months, days, seconds: rest % DAY_SECONDS, fraction };
}

/** The months that XML Schema adds two durations to. They have an order if it is the same from all four. */
const STARTS = [1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6];

export function compareDurations(a: Duration, b: Duration): Order {
  if (a.sign !== b.sign) return order(a.sign, b.sign);
  const rest = order(a.seconds, b.seconds) || order(a.fraction, b.fraction);
  const end = (start: number, { sign, months, days }: Duration): number =>
    daysBefore(start + sign * months) + sign * days;
  const [first = 0, ...others] = STARTS.map((start) => order(end(start, a), end(start, b)) || a.sign * rest);
  return others.every((other) => other === first) && (first !== 0 || a.months === b.months) ? first : NaN;
}
