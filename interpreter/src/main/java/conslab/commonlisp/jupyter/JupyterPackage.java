package conslab.commonlisp.jupyter;

/** Connects the classes and generic functions of the package JUPYTER, without making any yet. */
public final class JupyterPackage {
  private JupyterPackage() {}

  /** Called once, after the libraries and the object system have been installed. */
  public static void install() {
    CustomDisplays.install();
    CommProtocol.install();
    OperatorMacro.install();
  }
}
