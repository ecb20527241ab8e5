<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Tool-Data SYSTEM "absent.dtd">
<Tool-Data>
  <Tool>
    <Main-Data><Manufacturer>EX</Manufacturer><PrimaryId>M 1</PrimaryId></Main-Data>
    <Category>
      <Category-Data><PropertyName source="din_mk">NSM</PropertyName><Value>DIN4000-82</Value></Category-Data>
    </Category>
    <Properties>
      <Property-Data><PropertyName source="din_mk">J22</PropertyName><Value>Schaftfräser</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">A1</PropertyName><Value>1,588</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">A1</PropertyName><Value>1.588</Value></Property-Data>
      <Property-Data><PropertyName source="iso_ps">A1</PropertyName><Value>99</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B2</PropertyName><Value>4</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B3</PropertyName><Value>9</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B5</PropertyName><Value>40</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B71</PropertyName><Value>40</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">C11</PropertyName><Value>ZYL</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">C3</PropertyName><Value>4</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">C4</PropertyName><Value>28</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">G1</PropertyName><Value>0,2</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">F21</PropertyName><Value>3</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">D6</PropertyName><Value>40000</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">D7</PropertyName><Value>0,012</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">H3</PropertyName><Value>K20</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">J6</PropertyName><Value>ZYL0040</Value></Property-Data>
    </Properties>
  </Tool>
  <Tool>
    <Main-Data><Manufacturer>EX</Manufacturer><PrimaryId>D1</PrimaryId></Main-Data>
    <Category>
      <Category-Data><PropertyName source="din_mk">NSM</PropertyName><Value>DIN4000-81</Value></Category-Data>
    </Category>
    <Properties>
      <Property-Data><PropertyName source="din_mk">A11</PropertyName><Value>8.5</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B5</PropertyName><Value>89</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B7</PropertyName><Value>1,5</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B71</PropertyName><Value>35</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">C11</PropertyName><Value>MK</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">C3</PropertyName><Value>12</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">E1</PropertyName><Value>140</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">D6</PropertyName><Value>0</Value></Property-Data>
    </Properties>
  </Tool>
  <Tool>
    <Main-Data><Manufacturer>EX</Manufacturer><PrimaryId>T1</PrimaryId></Main-Data>
    <Category>
      <Category-Data><PropertyName source="din_mk">NSM</PropertyName><Value>DIN4000-80</Value></Category-Data>
    </Category>
    <Properties>
      <Property-Data><PropertyName source="din_mk">A1</PropertyName><Value>M</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">A21</PropertyName><Value>8</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B3</PropertyName><Value>90</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B5</PropertyName><Value>7</Value></Property-Data>
    </Properties>
  </Tool>
  <Tool>
    <Main-Data><Manufacturer>EX</Manufacturer><PrimaryId>H1</PrimaryId></Main-Data>
    <Category>
      <Category-Data><PropertyName source="din_mk">NSM</PropertyName><Value>DIN4000-89</Value></Category-Data>
    </Category>
    <Properties>
      <Property-Data><PropertyName source="din_mk">A1</PropertyName><Value>32</Value></Property-Data>
      <Property-Data><PropertyName source="din_mk">B5</PropertyName><Value>100</Value></Property-Data>
    </Properties>
  </Tool>
</Tool-Data>
