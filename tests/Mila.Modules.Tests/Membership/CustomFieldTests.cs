using Mila.Membership.Register.Application;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class CustomFieldTests : ClubTest
{
    [Fact]
    public async Task The_slug_comes_from_the_name_and_never_changes()
    {
        var field = await Club.AddFieldAsync("Größe (cm)");
        Assert.Equal(("groesse-cm", false, true), (field.Slug, field.Required, field.ShowInOverview));
        Assert.Equal("name_taken", (await Club.RefusalAsync(new SaveCustomField(null, new() { Name = "größe (CM)" }))).Code);
        Assert.Equal("empty_slug", (await Club.RefusalAsync(new SaveCustomField(null, new() { Name = "???" }))).Code);

        Assert.Equal("groesse-cm", (await Club.SendAsync(new SaveCustomField(field.Id, new() { Name = "Länge" }))).Slug);
        Assert.Equal("groesse-cm-2", (await Club.AddFieldAsync("Größe (cm)")).Slug);
    }

    [Fact]
    public async Task The_type_and_the_choices_in_use_are_fixed_once_a_value_exists()
    {
        var field = await Club.AddFieldAsync("Shirt");
        await Club.SendAsync(new SaveCustomField(field.Id, new() { Type = FieldType.Choice, Choices = ["S", "M", "L"] }));
        await Club.AddMemberAsync(more: With(("shirt", "M")));

        Assert.Equal("type_fixed", (await Club.RefusalAsync(new SaveCustomField(field.Id, new() { Type = FieldType.String }))).Code);
        Assert.Equal("choice_in_use", (await Club.RefusalAsync(new SaveCustomField(field.Id, new() { Choices = ["S", "L"] }))).Code);
        Assert.Equal(["M"], (await Club.SendAsync(new SaveCustomField(field.Id, new() { Choices = ["M"] }))).Choices);
    }

    [Fact]
    public async Task A_meaning_belongs_to_one_field_of_a_fitting_type()
    {
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });

        var second = new SaveCustomField(null, new() { Name = "B", Type = FieldType.Date, Meaning = FieldMeaning.BirthDate });
        var unfit = new SaveCustomField(null, new() { Name = "P", Type = FieldType.Integer, Meaning = FieldMeaning.Phone });

        Assert.Equal("meaning_taken", (await Club.RefusalAsync(second)).Code);
        Assert.Equal("meaning_needs_type", (await Club.RefusalAsync(unfit)).Code);
    }

    [Fact]
    public async Task Making_a_field_required_does_not_lock_old_records()
    {
        var old = await Club.AddMemberAsync();
        await Club.AddFieldAsync("Phone", more: new() { Required = true });

        await Club.SendAsync(new UpdateMember(old, new() { City = "Köln" }));

        Assert.Equal("custom_fields.phone", (await Club.RefusalAsync(new CreateMember(Input()))).Field);
        Assert.Equal("custom_fields.phone", (await Club.RefusalAsync(new UpdateMember(old, With(("phone", " "))))).Field);
    }

    [Fact]
    public async Task A_text_holds_ten_thousand_characters_and_no_more()
    {
        await Club.AddFieldAsync("Story");
        var text = string.Concat(Enumerable.Range(0, 10_000).Select(index => (char)(0x4E00 + (index * 7919 % 20_000))));

        Assert.Equal(text, (await Club.MemberAsync(await Club.AddMemberAsync(more: With(("story", text))))).CustomValues.Single().Value);
        Assert.Equal("too_long", (await Club.RefusalAsync(new CreateMember(Input(more: With(("story", text + "x")))))).Code);
    }

    [Fact]
    public async Task Deleting_a_field_takes_its_slug_and_removes_its_values()
    {
        var field = await Club.AddFieldAsync("Phone");
        var member = await Club.AddMemberAsync(more: With(("phone", "1")));
        Assert.Equal(1, (await Club.SendAsync(new CountCustomValues()))[field.Id]);
        Assert.Equal("slug", (await Club.RefusalAsync(new DeleteCustomField(field.Id, "fone"))).Field);

        await Club.SendAsync(new DeleteCustomField(field.Id, "phone"));

        Assert.Empty((await Club.MemberAsync(member)).CustomValues);
    }

    [Fact]
    public async Task Groups_are_ordered_by_the_club_and_deleting_one_keeps_its_members()
    {
        var (youth, board) = (await Club.AddGroupAsync("Youth"), await Club.AddGroupAsync("Board"));
        Guid[] members = [await Club.AddMemberAsync("A"), await Club.AddMemberAsync("B")];
        await Club.SendAsync(new ChangeGroupMembers(youth, members, Belong: true));
        await Club.SendAsync(new ChangeGroupMembers(youth, [members[0]], Belong: false));
        await Club.SendAsync(new MoveGroup(board, -1));
        Assert.Equal(
            [("Board", 0), ("Youth", 1)], (await Club.SendAsync(new ListGroups())).Select(group => (group.Name, group.MemberCount)));
        Assert.Equal("name_taken", (await Club.RefusalAsync(new SaveGroup(board, new("YOUTH")))).Code);

        await Club.SendAsync(new DeleteGroup(youth));

        Assert.Equal(["A", "B"], await Club.NamesAsync());
    }
}
