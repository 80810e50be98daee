<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Halmahera: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="halmahera_halmahera_m650-01" name="Halmahera, M6.5 to 7, km 0 to 39">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.457 1.330 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.918 1.173 21.48 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.348 1.027 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009402314 0.007464503 0.005937986 0.004733953 0.003782558</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m650-02" name="Halmahera, M6.5 to 7, km 0 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.03894773 0.0310252 0.02476334 0.01980785 0.01587933</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m650-03" name="Halmahera, M6.5 to 7, km 189 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.146 0.054 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.629 -0.001 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.081 -0.053 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004786626 0.003796274 0.003016957 0.00240293 0.001918241</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m700-01" name="Halmahera, M7 to 7.5, km 0 to 77">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.343 1.007 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.809 0.869 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.244 0.740 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005322082 0.004269089 0.003426756 0.00274757 0.002734772</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m700-02" name="Halmahera, M7 to 7.5, km 0 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.008311223 0.006694771 0.005385295 0.004306977 0.005294476</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m700-03" name="Halmahera, M7 to 7.5, km 149 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.197 0.401 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.675 0.318 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.122 0.240 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003685968 0.002954826 0.002370912 0.001901358 0.001838257</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m750-01" name="Halmahera, M7.5 to 8, km 0 to 158">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.182 0.324 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.662 0.248 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.110 0.176 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002595904 0.002107786 0.001718053 0.00140445 0.001148313</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m750-02" name="Halmahera, M7.5 to 8, km 0 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001222355 9.921539e-05 8.084017e-05 6.605808e-05 5.398762e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m750-03" name="Halmahera, M7.5 to 8, km 68 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.365 1.082 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.830 0.937 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.264 0.802 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001595934 0.001293467 0.001052287 0.0008584766 0.0007004028</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m800-01" name="Halmahera, M8 to 8.2, km 0 to 216">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.140 -0.181 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.624 -0.225 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.077 -0.267 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001127506 0.000904782</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m800-02" name="Halmahera, M8 to 8.2, km 0 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003952969 0.0003127243</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m800-03" name="Halmahera, M8 to 8.2, km 12 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.543 1.546 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.001 1.381 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.428 1.228 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.297272e-05 1.836644e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="halmahera_halmahera_m820-01" name="Halmahera, M8.2 to 8.7, km 0 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.137 -0.292 7.00 126.148 0.147 7.00 126.261 0.741 7.00 126.388 1.156 7.00 126.584 1.648 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.622 -0.331 21.48 126.631 0.088 21.48 126.733 0.626 21.48 126.851 1.006 21.47 127.040 1.480 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.075 -0.368 35.00 127.082 0.032 35.00 127.174 0.517 35.00 127.283 0.865 35.00 127.466 1.323 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.412</ruptAspectRatio>
 <incrementalMFD minMag="8.25" binWidth="0.1"><occurRates>0.002049044 0.0003941603 4.641323e-05 3.689786e-05 7.177297e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
