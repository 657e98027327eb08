package conslab.values;

/** A Unicode character. There is one object for each code, so {@code ==} compares them. */
@LispType("character")
public final class LispChar {
  public static final int CODE_LIMIT = 0x110000;

  private static final int PAGE_BITS = 8;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final LispChar[] LATIN_1 = page(0);
  private static final LispChar[][] PAGES = new LispChar[CODE_LIMIT >> PAGE_BITS][];

  public final int code;

  private LispChar(int code) {
    this.code = code;
  }

  public static LispChar of(int code) {
    if (code < PAGE_SIZE) {
      return LATIN_1[code];
    }
    int number = code >> PAGE_BITS;
    if (PAGES[number] == null) {
      PAGES[number] = page(number);
    }
    return PAGES[number][code % PAGE_SIZE];
  }

  @Override
  public String toString() {
    return Character.toString(code);
  }

  private static LispChar[] page(int number) {
    LispChar[] page = new LispChar[PAGE_SIZE];
    for (int i = 0; i < PAGE_SIZE; i++) {
      page[i] = new LispChar(number * PAGE_SIZE + i);
    }
    return page;
  }
}
