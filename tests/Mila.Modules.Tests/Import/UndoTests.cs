using Mila.Membership.Import.Application;
using Mila.Membership.Register.Application.Members;

namespace Mila.Modules.Tests.Import;

public sealed class UndoTests : ImportTest
{
    private const string Header = "Mitgliedsnummer;Vorname;E-Mail;Ort;Gruppen;Hobby\n";

    [Fact]
    public async Task An_undo_removes_what_the_import_created_and_restores_what_it_changed()
    {
        await ImportAsync("Mitgliedsnummer;Vorname;E-Mail;Gruppen\n1;Anna;anna@example.org;Chor");
        var before = Assert.Single(await MembersAsync());
        var import = await ImportAsync(
            Header + "1;Anna;new@example.org;Köln;Turnen;Lesen\n2;Ben;ben@example.org", Update with { CreateFields = true });

        var undone = await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.Equal((1, 1, 0), (undone.Removed, undone.Restored, undone.LeftAlone.Count));
        Assert.True(Assert.Single(await MembersAsync()).SameAs(before));
        Assert.Equal(["Chor"], await GroupsAsync());
        Assert.Empty(await FieldsAsync());
        Assert.Equal("nothing_to_undo", (await Club.RefusalAsync(new UndoImport(import.Id.Value))).Code);
    }

    [Fact]
    public async Task An_undo_leaves_alone_and_names_whoever_was_edited_since()
    {
        var import = await ImportAsync(Header + "1;Anna;anna@example.org;;Chor\n2;Ben;ben@example.org");
        await Club.SendAsync(new UpdateMember((await RecordsOfAsync(Club))[0].Id, new() { City = "Kiel" }));

        var undone = await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.Equal(["Anna (1): Edited or paid since the import."], undone.LeftAlone);
        Assert.Equal("Kiel", Assert.Single(await MembersAsync()).City);
        Assert.Equal(["Chor"], await GroupsAsync());
    }

    [Fact]
    public async Task Imports_can_be_undone_one_after_the_other()
    {
        var first = await ImportAsync(Header + "1;Anna;anna@example.org;Kiel;Chor, Turnen;Lesen", CreateFields);
        var second = await ImportAsync(Header + "1;;;Köln;Segeln;Reiten", Update);

        await Club.SendAsync(new UndoImport(second.Id!.Value));
        await Club.SendAsync(new UndoImport(first.Id!.Value));

        Assert.Empty(await MembersAsync());
    }

    [Fact]
    public async Task An_old_address_that_someone_else_has_taken_is_not_restored()
    {
        await ImportAsync(Header + "1;Anna;anna@example.org");
        var import = await ImportAsync(Header + "1;Anna;new@example.org", Update);
        await ImportAsync(Header + "2;Annabel;anna@example.org");

        var undone = await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.Contains("already has the address", Assert.Single(undone.LeftAlone));
    }
}
