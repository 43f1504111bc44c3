package org.stowbench.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;
import org.stowbench.formats.Input;

/**
 * A cursor in a JSON file. Long lists are read an element at a time. A fault gathers its field's
 * path on its way up, and only then is its line looked for, so good files pay nothing for that.
 */
public final class JsonInput {
  private static final int MOST_DEPTH = 32;
  private static final int MOST_DIGITS = 100;
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MOST_DEPTH)
                  .maxNumberLength(MOST_DIGITS)
                  .build())
          .build();

  private final JsonParser parser;

  private JsonInput(JsonParser parser) {
    this.parser = parser;
  }

  /** Reads one of Stowbench's own files. Its version is checked before anything else is judged. */
  public static <T> T read(Input input, Kind kind, Function<JsonInput, T> reader) {
    input
        .guessedLine()
        .ifPresent(
            line -> {
              throw input.fault(line, "the text is not Unicode. Save the file as UTF-8.");
            });
    parse(
        input,
        json -> {
          kind.check(json.format());
          return kind;
        });
    return read(input, reader);
  }

  /** Reads a file that is one JSON value. */
  public static <T> T read(Input input, Function<JsonInput, T> reader) {
    return parse(
        input,
        json -> {
          T result = reader.apply(json);
          if (json.next() != JsonToken.NOT_AVAILABLE) {
            throw new UncheckedIOException(
                new JsonParseException(json.parser, "More follows the end of the document"));
          }
          return result;
        });
  }

  private static <T> T parse(Input input, Function<JsonInput, T> reader) {
    try (JsonParser parser = FACTORY.createParser(input.text())) {
      JsonInput json = new JsonInput(parser);
      try {
        if (json.next() == JsonToken.NOT_AVAILABLE) {
          throw new InputException("the file is empty. Name another.");
        }
        return reader.apply(json);
      } catch (InputException fault) {
        throw located(input, fault.field().orElse(""), fault);
      } catch (UncheckedIOException fault) {
        JsonLocation place = parser.currentLocation();
        throw new InputException(
            input.name()
                + ", line "
                + place.getLineNr()
                + ", column "
                + place.getColumnNr()
                + ": "
                + explained(fault));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static String explained(UncheckedIOException wrapped) {
    if (wrapped.getCause() instanceof StreamConstraintsException) {
      return "this is beyond the limits of "
          + MOST_DEPTH
          + " levels of nesting, "
          + MOST_DIGITS
          + " digits in a number and 20 million characters in a text. Simplify it.";
    }
    String message =
        wrapped.getCause() instanceof JsonProcessingException fault
            ? fault.getOriginalMessage()
            : wrapped.toString();
    String remedy = "Look for a missing or extra comma, quote or bracket.";
    if (message.contains("end-of-input")) {
      return "the file ends too early. It was cut off, or a bracket or a quote is not closed.";
    } else if (message.contains("comment")) {
      return "JSON has no comments. Remove this one.";
    } else if (message.contains("Non-standard token")) {
      remedy = "Give a finite number.";
    }
    // The parser's advice on its own features is of no use to those who wrote the file.
    return "this is not valid JSON. "
        + message.replaceAll("(?s)(: enable | \\(for |\\s*\\(start marker).*", "")
        + ". "
        + remedy;
  }

  /**
   * The fault with the file, the line of the field or else of what should hold it, and the path.
   */
  public static InputException located(Input input, String field, InputException fault) {
    int line = 1;
    try (JsonParser parser = FACTORY.createParser(input.text())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isStructEnd() || token == JsonToken.FIELD_NAME) {
          continue;
        }
        JsonStreamContext context = parser.getParsingContext();
        String path = path(token.isStructStart() ? context.getParent() : context);
        if (path.isEmpty()
            || field.equals(path)
            || field.startsWith(path + ".")
            || field.startsWith(path + "[")) {
          line = parser.currentTokenLocation().getLineNr();
        } else {
          parser.skipChildren();
        }
      }
    } catch (IOException brokenFurtherOn) {
      // The fault at hand comes first in the file, and its line is known by now.
    }
    return InputException.inField(field, String.valueOf(fault.getMessage()))
        .at(input.name() + ", line " + line + (field.isEmpty() ? "" : ", " + field));
  }

  private static String path(JsonStreamContext context) {
    if (context.inRoot()) {
      return "";
    }
    return joined(
        path(context.getParent()),
        context.inArray() ? "[" + context.getCurrentIndex() + "]" : context.getCurrentName());
  }

  private static String joined(String outer, String inner) {
    return outer.isEmpty() || inner.isEmpty() || inner.startsWith("[")
        ? outer + inner
        : outer + "." + inner;
  }

  /** The same fault, seen from one level further out. */
  static InputException within(String outer, InputException fault) {
    return InputException.inField(
        joined(outer, fault.field().orElse("")), String.valueOf(fault.getMessage()));
  }

  private Optional<String> format() {
    expect(JsonToken.START_OBJECT, "an object in { }");
    while (next() == JsonToken.FIELD_NAME) {
      boolean wanted = text().equals("format");
      next();
      if (wanted) {
        return Optional.of(text());
      }
      skip();
    }
    return Optional.empty();
  }

  /** Calls the action with the cursor on each field's value, which it must read. Null is absent. */
  public void eachField(Consumer<String> action) {
    expect(JsonToken.START_OBJECT, "an object in { }");
    Set<String> seen = new HashSet<>();
    while (next() == JsonToken.FIELD_NAME) {
      String name = text();
      try {
        if (!seen.add(name)) {
          throw new InputException("the field \"" + name + "\" is given twice. Keep one.");
        }
        if (next() != JsonToken.VALUE_NULL) {
          action.accept(name);
        }
      } catch (InputException fault) {
        throw within(name, fault);
      }
    }
  }

  /** The object at the cursor. */
  public Fields object() {
    return object(Map.of());
  }

  /** The object at the cursor, with some fields left to readers of their own. */
  public Fields object(Map<String, Runnable> streamed) {
    Map<String, Value> values = new LinkedHashMap<>();
    eachField(
        name -> {
          Runnable reader = streamed.get(name);
          if (reader == null) {
            values.put(name, value());
          } else {
            reader.run();
            values.put(name, Value.of(true));
          }
        });
    return new Fields(values);
  }

  /** The list at the cursor. */
  public <T> List<T> list(Function<JsonInput, T> element) {
    expect(JsonToken.START_ARRAY, "a list in [ ]");
    List<T> elements = new ArrayList<>();
    while (next() != JsonToken.END_ARRAY) {
      try {
        elements.add(element.apply(this));
      } catch (InputException fault) {
        throw within("[" + elements.size() + "]", fault);
      }
    }
    return elements;
  }

  boolean atObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  private Value value() {
    return switch (parser.currentToken()) {
      case START_OBJECT -> new Value.Group(object().values());
      case START_ARRAY -> new Value.Series(list(JsonInput::value));
      case VALUE_TRUE -> Value.of(true);
      case VALUE_FALSE -> Value.of(false);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
      case VALUE_NULL -> Value.of("null");
      default -> Value.of(text());
    };
  }

  private Value number() {
    String text = text();
    try {
      return Value.of(new BigDecimal(text));
    } catch (NumberFormatException | InputException beyondLimits) {
      throw new InputException(
          "the number "
              + text
              + " has too many digits. Give at most 36 before the decimal point and 40 after it.");
    }
  }

  private void expect(JsonToken token, String what) {
    if (parser.currentToken() != token) {
      throw new InputException("found " + Fields.shown(value()) + ". Give " + what + ".");
    }
  }

  private JsonToken next() {
    try {
      return Objects.requireNonNullElse(parser.nextToken(), JsonToken.NOT_AVAILABLE);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private String text() {
    try {
      return parser.getText();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Passes over the value at the cursor. */
  public void skip() {
    try {
      parser.skipChildren();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
