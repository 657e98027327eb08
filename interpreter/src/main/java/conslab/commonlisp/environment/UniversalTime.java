package conslab.commonlisp.environment;

import conslab.builtin.Builtin;
import conslab.values.Errors;
import conslab.values.Symbols;
import conslab.values.Template;
import conslab.values.Values;
import conslab.values.numbers.Arithmetic;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** Dates as seconds since 1900 (CLHS 25.1.4). A zone counts hours west of Greenwich. */
final class UniversalTime {
  private static final long SECONDS_BEFORE_1970 = 2_208_988_800L;
  private static final long SECONDS_PER_HOUR = 3600;
  private static final long LAST_YEAR = 999_999_999;

  private UniversalTime() {}

  @Builtin(
      name = "get-universal-time",
      args = "",
      doc = "The number of seconds since the start of 1900 in Greenwich.")
  static long now() {
    return Instant.now().getEpochSecond() + SECONDS_BEFORE_1970;
  }

  @Builtin(
      name = "get-decoded-time",
      args = "",
      doc = "The present time, as DECODE-UNIVERSAL-TIME gives it.")
  static Object decodedNow() {
    return decode(now(), null);
  }

  @Builtin(
      name = "decode-universal-time",
      args = "time &optional zone",
      doc = "The second, minute, hour, date, month, year, weekday, daylight flag and zone of TIME.")
  static Object decode(Object time, @Nullable Number zone) {
    long epoch = within(time, 0, 1L << 54) - SECONDS_BEFORE_1970;
    Instant instant = Instant.ofEpochSecond(epoch);
    ZoneRules rules = ZoneId.systemDefault().getRules();
    boolean daylight = zone == null && rules.isDaylightSavings(instant);
    long east = zone == null ? rules.getOffset(instant).getTotalSeconds() : -secondsWest(zone);
    long standardWest = daylight ? SECONDS_PER_HOUR - east : -east;
    LocalDateTime local = LocalDateTime.ofEpochSecond(epoch + east, 0, ZoneOffset.UTC);
    return Values.ofAll(
        (long) local.getSecond(),
        (long) local.getMinute(),
        (long) local.getHour(),
        (long) local.getDayOfMonth(),
        (long) local.getMonthValue(),
        (long) local.getYear(),
        local.getDayOfWeek().getValue() - 1L,
        Symbols.truth(daylight),
        Arithmetic.divide(standardWest, SECONDS_PER_HOUR));
  }

  @Builtin(
      name = "encode-universal-time",
      args = "second minute hour date month year &optional zone",
      doc = "The universal time of a date and time of day.")
  static long encode(
      Object second,
      Object minute,
      Object hour,
      Object date,
      Object month,
      Object year,
      @Nullable Number zone) {
    LocalDateTime local =
        LocalDate.of(fullYear(within(year, 0, LAST_YEAR)), (int) within(month, 1, 12), 1)
            .plusDays(within(date, 1, 31) - 1)
            .atTime(
                (int) within(hour, 0, 23),
                (int) within(minute, 0, 59),
                (int) within(second, 0, 59));
    long epoch =
        zone == null
            ? local.atZone(ZoneId.systemDefault()).toEpochSecond()
            : local.toEpochSecond(ZoneOffset.UTC) + secondsWest(zone);
    return epoch + SECONDS_BEFORE_1970;
  }

  /** A year of two digits means the nearest such year, looking back at most fifty. */
  private static int fullYear(long year) {
    int earliest = LocalDate.now(ZoneId.systemDefault()).getYear() - 50;
    return year >= 100 ? (int) year : earliest + Math.floorMod(year - earliest, 100);
  }

  private static long secondsWest(Number zone) {
    if (!(Arithmetic.multiply(zone, SECONDS_PER_HOUR) instanceof Long seconds)
        || Math.abs(seconds) > 24 * SECONDS_PER_HOUR) {
      throw Errors.wrongType(zone, "(rational -24 24)");
    }
    return seconds;
  }

  private static long within(Object value, long least, long greatest) {
    if (value instanceof Long integer && least <= integer && integer <= greatest) {
      return integer;
    }
    throw Errors.wrongType(value, Template.of("(integer ,0 ,1)", least, greatest));
  }
}
