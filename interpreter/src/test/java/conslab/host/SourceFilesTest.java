package conslab.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFilesTest {
  private static final String TEXT = "(print \"café\")\n(print 2)\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsAlikeWithOrWithoutAMarkAndWithAnyLineEnd(Charset charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        assertEquals(
            TEXT, SourceFiles.decode((mark + TEXT.replace("\n", lineEnd)).getBytes(charset)));
      }
    }
  }

  @Test
  void whatIsNotUnicodeIsWesternEuropean() throws IOException {
    assertEquals("é€", SourceFiles.decode(new byte[] {(byte) 0xE9, (byte) 0x80}));
    assertEquals("é\u0081", SourceFiles.decode(new byte[] {(byte) 0xE9, (byte) 0x81}));
    assertEquals("", SourceFiles.decode(new byte[0]));
  }

  @Test
  void aLiteralNulIsText() throws IOException {
    String program = "(length \"\0\")\n";
    assertEquals(program, SourceFiles.decode(program.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void binaryAndDamagedFilesAreRefused() {
    assertEquals(
        "it holds binary data, not text", refusal(new byte[] {'P', 'K', 3, 4, 20, 0, 8, 8}));
    assertEquals(
        "it starts as UTF-16LE text but is damaged",
        refusal(new byte[] {(byte) 0xFF, (byte) 0xFE, 'a'}));
  }

  private static String refusal(byte[] bytes) {
    return assertThrows(IOException.class, () -> SourceFiles.decode(bytes)).getMessage();
  }
}
