namespace Mila.SharedKernel;

/// <summary>A piece of a page that another module brings: its partial view and that view's model.</summary>
public sealed record Fragment(string View, object Model);
