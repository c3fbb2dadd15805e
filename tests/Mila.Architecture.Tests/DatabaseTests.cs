using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Mila.Planted;

namespace Mila.Architecture.Tests;

public sealed class DatabaseTests
{
    private const string FileOfMembership = "src/Modules/Membership/Planted.cs";

    [Fact]
    public void No_module_names_the_schema_of_another()
    {
        var owners = Product.Databases.ToDictionary(each => each.Schema, each => Product.ModuleOf(each.ContextType.Namespace));
        var schema = $"(?<schema>{string.Join('|', owners.Keys)})";
        var mention = new Regex($"""(?<![\w.@/-]){schema}\\?"?\.\\?"?[a-z_]|(?:[sS]chema: |Schema\(|ToTable\("\w+", )"{schema}["]""");

        new Rule<SourceLine>(Product.Lines)
        {
            AppliesTo = line => mention.IsMatch(line.Text),
            Demands = line => mention.Matches(line.Text).All(match => owners[match.Groups["schema"].Value] == line.Module),
        }.HoldsAndCatches(
            new(FileOfMembership, "SELECT * FROM membership.members, accounts.users"),
            new(FileOfMembership, """JOIN "kernel"."settings" ON true"""),
            new(FileOfMembership, """principalSchema: "accounts","""),
            new("src/SharedKernel/Planted.cs", "DELETE FROM membership.members"));
    }

    [Fact]
    public void Every_model_matches_its_migrations()
    {
        using var services = Product.Services.BuildServiceProvider();
        using var planted = new UnmigratedContext();

        new Rule<DbContext>(Product.Databases.Select(database => (DbContext)services.GetRequiredService(database.ContextType)))
        {
            Demands = context => !context.Database.HasPendingModelChanges(),
        }.HoldsAndCatches(planted);
    }
}
