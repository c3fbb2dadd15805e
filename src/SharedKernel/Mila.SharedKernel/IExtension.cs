namespace Mila.SharedKernel;

/// <summary>
/// Marks an extension point. Every class that implements one is found by scanning the modules, and lives for one request.
/// </summary>
public interface IExtension;
