<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="East Luzon Trough: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="east-luzon_east-luzon_m650-01" name="East Luzon Trough, M6.5 to 7, km 0 to 37">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.295 15.984 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.994 16.121 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.714 16.249 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001132638 0.000908511 0.0007307124 0.0005892184 0.0004759728</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m650-02" name="East Luzon Trough, M6.5 to 7, km 0 to 229">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.076 17.548 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.774 17.686 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.491 17.815 35.00 122.453 17.739 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005814245 0.004672069 0.003765008 0.003041863 0.00246125</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m650-03" name="East Luzon Trough, M6.5 to 7, km 210 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.038 17.472 10.00 122.997 17.391 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.736 17.610 22.93 122.695 17.529 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.453 17.739 35.00 122.413 17.658 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001340901 0.001076869 0.0008672231 0.0007001498 0.0005661232</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m650-04" name="East Luzon Trough, M6.5 to 7, km 263 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.215 17.823 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.913 17.962 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.630 18.091 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0007450685 0.0005983297 0.0004818617 0.0003890958 0.0003147329</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m700-01" name="East Luzon Trough, M7 to 7.5, km 0 to 73">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.439 16.276 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.139 16.413 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.858 16.541 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000681668 0.0005513476 0.000582611 0.0002897372 0.0002373917</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m700-02" name="East Luzon Trough, M7 to 7.5, km 0 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.453 17.739 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00203766 0.001632435 0.002188391 0.0005710525 0.0004642618</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m700-03" name="East Luzon Trough, M7 to 7.5, km 228 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.068 17.532 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.766 17.671 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.483 17.799 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003663815 0.0002969994 0.0002994068 0.0001653515 0.0001356923</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m750-01" name="East Luzon Trough, M7.5 to 8, km 0 to 172">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.842 17.083 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.540 17.221 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.258 17.349 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003764952 0.000302681 0.0004039058 0.0002058216 2.390658e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m750-02" name="East Luzon Trough, M7.5 to 8, km 0 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.453 17.739 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.056298e-05 1.653104e-05 2.211469e-05 1.12435e-05 1.257209e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m750-03" name="East Luzon Trough, M7.5 to 8, km 128 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.663 16.726 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.362 16.863 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.453 17.739 35.00 122.169 17.170 35.00 122.081 16.992 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002839446 0.0002281491 0.0003071534 0.0001550891 1.539067e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m800-01" name="East Luzon Trough, M8 to 8.2, km 0 to 267">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.229 17.850 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.926 17.989 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.643 18.117 35.00 122.453 17.739 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.974913e-05 2.410527e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m800-02" name="East Luzon Trough, M8 to 8.2, km 0 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.453 17.739 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.052226e-07 6.512758e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m800-03" name="East Luzon Trough, M8 to 8.2, km 33 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.281 15.957 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.981 16.094 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.453 17.739 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.700 16.222 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.557466e-06 2.019137e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="east-luzon_east-luzon_m820-01" name="East Luzon Trough, M8.2 to 8.4, km 0 to 300">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.366 18.121 10.00 123.038 17.472 10.00 122.753 16.904 10.00 122.429 16.255 10.00 122.147 15.686 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.063 18.259 22.93 122.736 17.610 22.93 122.451 17.042 22.93 122.128 16.392 22.93 121.847 15.823 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.780 18.388 35.00 122.453 17.739 35.00 122.169 17.170 35.00 121.847 16.520 35.00 121.567 15.950 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.224</ruptAspectRatio>
 <incrementalMFD minMag="8.25" binWidth="0.1"><occurRates>2.640843e-05 3.41933e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
