namespace Mila.Modules.Tests.Releases;

/// <summary>An interface as plain statements. A later release may offer more, and may demand more only of what is new.</summary>
internal sealed class Promises
{
    private readonly HashSet<string> _offers = [];
    private readonly HashSet<(string Of, string What)> _demands = [];

    /// <returns>The statement, to put before those about its parts.</returns>
    public string Offer(string statement)
    {
        _offers.Add(statement);
        return statement;
    }

    /// <param name="of">Something that is offered.</param>
    /// <param name="what">What its users must supply or put up with.</param>
    public void Demand(string of, string what) => _demands.Add((of, what));

    public List<string> BrokenBy(Promises later) =>
    [
        .. _offers.Except(later._offers).Select(offer => $"gone: {offer}"),
        .. later._demands.Except(_demands).Where(demand => _offers.Contains(demand.Of)).Select(demand => $"new: {demand.Of} {demand.What}"),
    ];
}
