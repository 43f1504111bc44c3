package org.stowbench.product.tests;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The product's API as lines of text: what the packages that are exported with a version let other
 * code see. Each line is one promise, and begins with its type's name.
 */
final class Api {
  private static final Pattern VERSIONED = Pattern.compile("(org\\.stowbench[\\w.]*);version=");
  private static final int TYPE_MODIFIERS = Modifier.PROTECTED | Modifier.ABSTRACT;

  private final Set<String> packages = new TreeSet<>();
  private final Set<String> lines = new TreeSet<>();

  private Api() {}

  /** Reads the bundles in the product's folders {@code plugins} and {@code sdk}. */
  static Api of(Path product) throws IOException, ReflectiveOperationException {
    List<Path> bundles = new ArrayList<>();
    List<URL> classPath = new ArrayList<>();
    for (String folder : List.of("plugins", "sdk")) {
      for (File file :
          Objects.requireNonNullElse(product.resolve(folder).toFile().listFiles(), new File[0])) {
        classPath.add(file.toURI().toURL());
        if (file.getName().startsWith("org.stowbench.")) {
          bundles.add(file.toPath());
        }
      }
    }
    Api api = new Api();
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path bundle : bundles) {
        try (FileSystem jar =
            Files.isDirectory(bundle) ? null : FileSystems.newFileSystem(bundle)) {
          api.addBundle(jar == null ? bundle : jar.getPath("/"), loader);
        }
      }
    }
    return api;
  }

  Set<String> packages() {
    return packages;
  }

  /** Sorted. */
  Set<String> lines() {
    return lines;
  }

  private void addBundle(Path root, ClassLoader loader)
      throws IOException, ReflectiveOperationException {
    String exports;
    try (InputStream in = Files.newInputStream(root.resolve(JarFile.MANIFEST_NAME))) {
      exports =
          Objects.requireNonNullElse(
              new Manifest(in).getMainAttributes().getValue("Export-Package"), "");
    }
    for (String name : VERSIONED.matcher(exports).results().map(found -> found.group(1)).toList()) {
      packages.add(name);
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(root.resolve(name.replace('.', '/')), "[A-Z]*.class")) {
        for (Path file : files) {
          Class<?> type =
              Class.forName(
                  name + "." + file.getFileName().toString().replace(".class", ""), false, loader);
          if (isVisible(type)) {
            addType(type);
          }
        }
      }
    }
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private void addType(Class<?> type) throws IllegalAccessException {
    add(type, kind(type) + variables(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(parent -> !parent.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .forEach(parent -> add(type, "is a " + parent));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        add(
            type,
            field.getName()
                + ": "
                + field.getGenericType().getTypeName()
                + value(field)
                + traits(field));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        add(type, "new" + signature(constructor, ""));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method) && !comesWithEveryType(method)) {
        add(
            type,
            method.getName()
                + signature(method, ": " + method.getGenericReturnType().getTypeName()));
      }
    }
  }

  private static String kind(Class<?> type) {
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    String closure =
        type.isSealed() ? "sealed " : Modifier.isFinal(type.getModifiers()) ? "final " : "";
    return type.isInterface()
        ? closure + "interface"
        : (closure + Modifier.toString(type.getModifiers() & TYPE_MODIFIERS))
            .strip()
            .concat(" class")
            .strip();
  }

  private static boolean comesWithEveryType(Method method) {
    return Set.of("equals", "hashCode", "toString").contains(method.getName())
        || method.getDeclaringClass().isEnum()
            && Set.of("values", "valueOf").contains(method.getName());
  }

  /** The compiler copies a constant into its users, so its value is part of the promise. */
  private static String value(Field field) throws IllegalAccessException {
    boolean constant =
        Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    return constant ? " = " + field.get(null) : "";
  }

  private static String signature(Executable member, String result) {
    Type[] thrown = member.getGenericExceptionTypes();
    return variables(member.getTypeParameters())
        + "("
        + names(member.getGenericParameterTypes())
        + ")"
        + result
        + (thrown.length == 0 ? "" : " throws " + names(thrown))
        + (member.isVarArgs() ? " varargs" : "")
        + traits(member);
  }

  private static String traits(Member member) {
    int shown =
        Modifier.PROTECTED
            | Modifier.STATIC
            | (member.getDeclaringClass().isSealed() ? 0 : Modifier.ABSTRACT);
    return (" " + Modifier.toString(member.getModifiers() & shown)).stripTrailing();
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(
                one ->
                    one.getName()
                        + (one.getBounds()[0] == Object.class
                            ? ""
                            : " extends " + names(one.getBounds())))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private void add(Class<?> type, String promise) {
    lines.add(
        type.getName() + " " + promise.replaceAll("java\\.(lang|util|math|io)\\.(?=[A-Z])", ""));
  }
}
