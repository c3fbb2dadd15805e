namespace Mila.SharedKernel;

/// <summary>The machine, the configuration or a service failed. The message tells the operator what to do; commands exit with 3.</summary>
public sealed class EnvironmentException(string message, Exception? cause = null) : Exception(message, cause);
