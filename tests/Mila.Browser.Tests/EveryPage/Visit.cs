namespace Mila.Browser.Tests.EveryPage;

/// <param name="Name">Of its screenshots.</param>
internal sealed record Visit(string Name, string Url, bool AsGuest = false, int Status = 200);
