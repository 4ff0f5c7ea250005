// The least that a .NET process can do.

return;
